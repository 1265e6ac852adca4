accelerated-payments:
  term: Accelerated payments
  also: [accelerated bi-weekly, accelerated weekly]
  meaning: Half the monthly payment every two weeks, or a quarter of it every week. Either comes to thirteen monthly payments a year, so the loan ends sooner.
  lesson: canadian-mortgages
accrued-amount:
  term: Accrued amount
  also: [accumulated value, compound amount, amount]
  meaning: A textbook name for the balance, which is the principal with all its interest added. Also called the accumulated value, the compound amount or just the amount.
  lesson: the-formula
accrued-interest:
  term: Accrued interest
  meaning: The part of the next coupon that a bond’s seller has already earned. The buyer pays it on top of the quoted price.
  lesson: bond-prices-and-yields
amortization:
  term: Amortization
  also: [amortisation, amortization period]
  meaning: The time that regular payments take to pay a loan off completely.
  lesson: canadian-mortgages
annuity:
  term: Annuity
  meaning: A run of equal payments at equal intervals, such as those on a loan or from a pension. Insurers also use the word for a contract that pays one.
  lesson: payments-and-payouts
annuity-due:
  term: Annuity due
  also: [BGN, BEGIN]
  meaning: An annuity paid at the start of each period, as rent is. A financial calculator calls this BGN or BEGIN.
  lesson: payments-and-payouts
annuity-factor:
  term: Annuity factor
  meaning: What a run of payments of one dollar is worth today. Multiply it by the payment to get the loan that they repay.
  lesson: payments-and-payouts
apr:
  term: APR
  also: [annual percentage rate]
  meaning: Annual percentage rate. A yearly rate that leaves out compounding. On a US loan it also counts certain fees, so it can be higher than the loan’s interest rate.
  lesson: apr-and-apy
apy:
  term: APY
  also: [annual percentage yield]
  meaning: Annual percentage yield, also called the effective annual rate. The percent by which money really grows in one year, with compounding counted in.
  lesson: apr-and-apy
automatic-reinvestment:
  term: Automatic reinvestment (DRIP)
  also: [dividend reinvestment plan]
  meaning: An arrangement that uses each payment of interest or dividends to buy more of the investment, so that it compounds. DRIP stands for dividend reinvestment plan.
  lesson: bonds
balance:
  term: Balance
  meaning: The amount in an account, or still owed on a loan, at a given time. In the formula it is A.
  lesson: the-formula
bond:
  term: Bond
  meaning: A loan to a government or company that can be bought and sold. It usually pays interest twice a year and repays its face value at maturity.
  lesson: bonds
carrying-value:
  term: Carrying value
  also: [book value]
  meaning: A bond’s value in its owner’s books, which is its price at the original yield with the time that is left. Also called book value.
  lesson: what-a-bond-is-worth
cd:
  term: Certificate of deposit (CD)
  meaning: A bank deposit that you agree to leave for a set time in return for a set rate. Canada’s version is the guaranteed investment certificate, or GIC.
  lesson: cd-by-hand
clean-price:
  term: Clean price
  also: [quoted price]
  meaning: A bond’s quoted price, per 100 of face value, without accrued interest.
  lesson: bond-prices-and-yields
composite-rate:
  term: Composite rate
  meaning: The yearly rate that an I bond earns for six months, made from its fixed rate and the latest inflation rate.
  lesson: savings-bonds
compound-interest:
  term: Compound interest
  meaning: Interest worked out on the principal and on the interest already added to it.
  lesson: simple-and-compound
compounding-period:
  term: Compounding period
  meaning: The time from one addition of interest to the next. With semiannual compounding it is six months.
  lesson: simple-and-compound
continuous-compounding:
  term: Continuous compounding
  also: [compounded continuously]
  meaning: The limit that a balance approaches as interest is added more and more often. Its formula uses the number e, about 2.71828.
  lesson: compounding-frequency
conversion-period:
  term: Conversion period
  also: [convertible semiannually]
  meaning: A textbook name for the compounding period, at the end of which interest is converted into principal. “Convertible semiannually” means compounded twice a year.
  lesson: the-formula
coupon:
  term: Coupon
  also: [coupon rate]
  meaning: A bond’s regular interest payment. The coupon rate is a yearly percent of the face value, usually paid in two halves.
  lesson: bonds
day-count:
  term: Day count
  meaning: The rule for measuring part of a coupon period, either by the calendar’s actual days or as if every month had 30.
  lesson: bond-prices-and-yields
deferred-annuity:
  term: Deferred annuity
  meaning: An annuity whose payments begin only after a wait. The money earns interest in the meantime.
  lesson: payments-and-payouts
discount:
  term: Discount
  meaning: The amount by which a bond’s price is below what it repays at the end.
  lesson: what-a-bond-is-worth
duration:
  term: Duration
  also: [modified duration]
  meaning: A measure of how sensitive a bond’s price is to its yield. A modified duration of 8 means that the price falls about 8% when the yield rises one percentage point.
  lesson: bond-prices-and-yields
ee-bond:
  term: EE bond
  also: [Series EE, Series EE savings bond]
  meaning: A US Series EE savings bond. One issued since May 2005 earns a fixed rate, compounded semiannually, and is promised to be worth at least twice its price after 20 years.
  lesson: ee-bonds
effective-annual-rate:
  term: Effective annual rate
  also: [EAR, effective rate]
  meaning: The rate that, compounded once a year, gives the same growth as a stated rate. Books shorten it to EAR, and US banks call it the APY.
  lesson: apr-and-apy
equation-of-value:
  term: Equation of value
  meaning: The statement that what is paid and what is received are worth the same, once every amount has been moved to one date.
  lesson: timelines
equivalent-rate:
  term: Equivalent rate
  meaning: A rate for one length of period that grows money exactly as fast as a given rate for another.
  lesson: equivalent-rates
exponential-growth:
  term: Exponential growth
  meaning: Growth by the same percent in each period, so that each gain is larger than the last. Compound interest grows this way.
  lesson: simple-and-compound
face-value:
  term: Face value
  also: [par, par value]
  meaning: The amount that a bond repays at maturity, and on which its coupons are worked out. Also called par.
  lesson: bonds
fixed-deposit:
  term: Fixed deposit
  also: [term deposit, FD]
  meaning: The name in India and several other countries for a bank deposit with a set time and a set rate, like a CD. Also called a term deposit.
  lesson: reading-a-cd-offer
focal-date:
  term: Focal date
  meaning: The one date to which amounts are moved so that they can be added or compared. With compound interest, any focal date leads to the same unknown payment.
  lesson: timelines
full-price:
  term: Full price
  also: [dirty price]
  meaning: The clean price plus accrued interest, which is what a bond’s buyer pays. Also called the dirty price.
  lesson: bond-prices-and-yields
future-value:
  term: Future value
  also: [FV]
  meaning: What money will have grown to at a later date. Spreadsheets call it FV.
  lesson: saving-toward-a-goal
gic:
  term: Guaranteed investment certificate (GIC)
  meaning: A Canadian bank deposit with a set time and, usually, a set rate. The US version is the CD.
  lesson: reading-a-cd-offer
growth-factor:
  term: Growth factor
  meaning: What one dollar grows to over the whole time. Multiply the principal by it to get the balance.
  lesson: cd-by-hand
half-yearly:
  term: Half-yearly
  also: [compounded half-yearly]
  meaning: Every six months. Compounded half-yearly means the same as compounded semiannually.
  lesson: the-formula
i-bond:
  term: I bond
  also: [Series I, Series I savings bond]
  meaning: A US Series I savings bond. Its rate follows inflation, and its interest compounds every six months.
  lesson: savings-bonds
inflation:
  term: Inflation
  meaning: A general rise in prices, so that each dollar buys less.
  lesson: inflation
interest-rate-differential:
  term: Interest rate differential
  also: [IRD]
  meaning: An estimate of the interest that a lender loses when a fixed-rate mortgage is repaid early and rates have fallen. Often shortened to IRD.
  lesson: your-own-mortgage
ledger:
  term: Ledger
  meaning: A period-by-period record of a balance, in which each period’s interest is rounded to the cent before it is added.
  lesson: cd-by-hand
linear-growth:
  term: Linear growth
  meaning: Growth by the same amount in each period, which draws a straight line. Simple interest grows this way.
  lesson: simple-and-compound
lump-sum:
  term: Lump sum
  meaning: A single amount, as opposed to a run of payments. On a mortgage it is an extra payment, all of which comes off the debt.
  lesson: your-own-mortgage
marginal-tax-rate:
  term: Marginal tax rate
  also: [tax bracket]
  meaning: The share of your next dollar of income that goes in tax. Often called your tax bracket.
  lesson: tax-drag
maturity:
  term: Maturity
  also: [maturity date]
  meaning: The date on which a CD or bond ends and its money is paid back.
  lesson: cd-by-hand
maturity-value:
  term: Maturity value
  meaning: What a deposit or a debt comes to on the day it ends, with principal and interest together.
  lesson: cd-by-hand
nominal-rate:
  term: Nominal rate
  also: [stated rate, nominal interest rate]
  meaning: The stated yearly rate, before compounding is counted. In the formula it is r. When the subject is inflation, “nominal” means not adjusted for it.
  lesson: apr-and-apy
ordinary-annuity:
  term: Ordinary annuity
  also: [annuity-immediate]
  meaning: An annuity paid at the end of each period, as most loans are. Actuaries call it an annuity-immediate.
  lesson: payments-and-payouts
periodic-rate:
  term: Periodic rate
  meaning: The rate for one compounding period, which is the nominal rate divided by the number of periods in a year.
  lesson: the-formula
perpetuity:
  term: Perpetuity
  meaning: Equal payments that never end. Each is just the interest on the fund, so the fund never shrinks.
  lesson: payments-and-payouts
premium:
  term: Premium
  meaning: The amount by which a bond’s price is above what it repays at the end.
  lesson: what-a-bond-is-worth
prepayment-charge:
  term: Prepayment charge
  also: [penalty, prepayment penalty]
  meaning: What a lender charges for repaying more of a closed mortgage than the contract allows before its term ends. Also called a penalty.
  lesson: your-own-mortgage
present-value:
  term: Present value
  also: [PV, discounting]
  meaning: The amount today that would grow to a given payment by its due date. Finding it is called discounting.
  lesson: saving-toward-a-goal
principal:
  term: Principal
  meaning: The amount first deposited or borrowed. In the formula it is P.
  lesson: simple-and-compound
real-rate:
  term: Real rate
  also: [real interest rate]
  meaning: The rate at which buying power grows once inflation is taken out.
  lesson: inflation
reinvestment-rate:
  term: Reinvestment rate
  meaning: The rate that a bond’s coupons earn after they have been paid out to you.
  lesson: bonds
rule-of-72:
  term: Rule of 72
  meaning: An estimate of doubling time. Divide 72 by the yearly rate in percent to get the years.
  lesson: saving-toward-a-goal
semiannual:
  term: Semiannual
  also: [semiannually, twice a year, every six months]
  meaning: Twice a year, or every six months.
  lesson: simple-and-compound
settlement:
  term: Settlement
  also: [settlement date]
  meaning: The date on which a bond’s buyer pays for it and becomes its owner.
  lesson: bond-prices-and-yields
simple-interest:
  term: Simple interest
  meaning: Interest worked out on the principal alone, so that it is the same every year.
  lesson: simple-and-compound
sinking-fund:
  term: Sinking fund
  meaning: A fund built up by equal deposits so as to reach a set amount on a set date, often to repay a debt.
  lesson: saving-toward-a-goal
strip:
  term: Strip
  also: [strip bond, zero-coupon bond]
  meaning: One coupon or one repayment of a bond, sold by itself. Like any zero-coupon bond, it pays a single amount on a single date.
  lesson: what-a-bond-is-worth
tax-drag:
  term: Tax drag
  meaning: The growth that is lost when tax is taken from interest along the way, leaving less to compound.
  lesson: tax-drag
tax-equivalent-yield:
  term: Tax-equivalent yield
  meaning: The rate that a taxable bond would have to pay to leave you as much as a tax-free one.
  lesson: bond-prices-and-yields
term:
  term: Term
  meaning: The time for which a contract’s rate is fixed. A Canadian mortgage is usually renewed for several terms before it is paid off.
  lesson: canadian-mortgages
time-value-of-money:
  term: Time value of money (TVM)
  meaning: The idea that an amount’s worth depends on its date, because money can earn interest. A financial calculator’s five TVM keys are N, I/Y, PV, PMT and FV.
  lesson: spreadsheets
yield:
  term: Yield to maturity
  also: [yield, YTM]
  meaning: The yearly rate, compounded semiannually, at which a bond’s remaining payments are worth exactly its price.
  lesson: what-a-bond-is-worth
yield-to-call:
  term: Yield to call
  also: [YTC]
  meaning: A bond’s yield if its issuer repays it early, on a date and at a price that the bond allows.
  lesson: what-a-bond-is-worth
