accelerated-payments:
  term: Accelerated payments
  meaning: Half the monthly payment every two weeks, or a quarter of it every week. Either comes to thirteen monthly payments a year, so the loan ends sooner.
  lesson: canadian-mortgages
accrued-interest:
  term: Accrued interest
  meaning: The part of the next coupon that a bond’s seller has already earned. The buyer pays it on top of the quoted price.
  lesson: bond-prices-and-yields
amortization:
  term: Amortization
  meaning: The time that regular payments take to pay a loan off completely.
  lesson: canadian-mortgages
apr:
  term: APR
  meaning: Annual percentage rate. A yearly rate that leaves out compounding. On a US loan it also counts certain fees, so it can be higher than the loan’s interest rate.
  lesson: apr-and-apy
apy:
  term: APY
  meaning: Annual percentage yield, also called the effective annual rate. The percent by which money really grows in one year, with compounding counted in.
  lesson: apr-and-apy
balance:
  term: Balance
  meaning: The amount in an account, or still owed on a loan, at a given time. In the formula it is A.
  lesson: the-formula
bond:
  term: Bond
  meaning: A loan to a government or company that can be bought and sold. It usually pays interest twice a year and repays its face value at maturity.
  lesson: bonds
cd:
  term: Certificate of deposit (CD)
  meaning: A bank deposit that you agree to leave for a set time in return for a set rate. Canada’s version is the guaranteed investment certificate, or GIC.
  lesson: cd-by-hand
clean-price:
  term: Clean price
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
  meaning: The limit that a balance approaches as interest is added more and more often. Its formula uses the number e, about 2.71828.
  lesson: compounding-frequency
coupon:
  term: Coupon
  meaning: A bond’s regular interest payment. The coupon rate is a yearly percent of the face value, usually paid in two halves.
  lesson: bonds
day-count:
  term: Day count
  meaning: The rule for measuring part of a coupon period, either by the calendar’s actual days or as if every month had 30.
  lesson: bond-prices-and-yields
duration:
  term: Duration
  meaning: A measure of how sensitive a bond’s price is to its yield. A modified duration of 8 means that the price falls about 8% when the yield rises one percentage point.
  lesson: bond-prices-and-yields
equivalent-rate:
  term: Equivalent rate
  meaning: A rate for one length of period that grows money exactly as fast as a given rate for another.
  lesson: canadian-mortgages
face-value:
  term: Face value
  meaning: The amount that a bond repays at maturity, and on which its coupons are worked out. Also called par.
  lesson: bonds
full-price:
  term: Full price
  meaning: The clean price plus accrued interest, which is what a bond’s buyer pays. Also called the dirty price.
  lesson: bond-prices-and-yields
future-value:
  term: Future value
  meaning: What money will have grown to at a later date. Spreadsheets call it FV.
  lesson: spreadsheets
growth-factor:
  term: Growth factor
  meaning: What one dollar grows to over the whole time. Multiply the principal by it to get the balance.
  lesson: cd-by-hand
i-bond:
  term: I bond
  meaning: A US Series I savings bond. Its rate follows inflation, and its interest compounds every six months.
  lesson: savings-bonds
inflation:
  term: Inflation
  meaning: A general rise in prices, so that each dollar buys less.
  lesson: inflation
ledger:
  term: Ledger
  meaning: A period-by-period record of a balance, in which each period’s interest is rounded to the cent before it is added.
  lesson: cd-by-hand
marginal-tax-rate:
  term: Marginal tax rate
  meaning: The share of your next dollar of income that goes in tax. Often called your tax bracket.
  lesson: tax-drag
maturity:
  term: Maturity
  meaning: The date on which a CD or bond ends and its money is paid back.
  lesson: cd-by-hand
nominal-rate:
  term: Nominal rate
  meaning: The stated yearly rate, before compounding is counted. In the formula it is r. When the subject is inflation, “nominal” means not adjusted for it.
  lesson: apr-and-apy
periodic-rate:
  term: Periodic rate
  meaning: The rate for one compounding period, which is the nominal rate divided by the number of periods in a year.
  lesson: the-formula
present-value:
  term: Present value
  meaning: The amount today that would grow to a given payment by its due date. Finding it is called discounting.
  lesson: bond-prices-and-yields
principal:
  term: Principal
  meaning: The amount first deposited or borrowed. In the formula it is P.
  lesson: simple-and-compound
real-rate:
  term: Real rate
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
  meaning: Twice a year, or every six months.
  lesson: simple-and-compound
settlement:
  term: Settlement
  meaning: The date on which a bond’s buyer pays for it and becomes its owner.
  lesson: bond-prices-and-yields
simple-interest:
  term: Simple interest
  meaning: Interest worked out on the principal alone, so that it is the same every year.
  lesson: simple-and-compound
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
yield:
  term: Yield to maturity
  meaning: The yearly rate, compounded semiannually, at which a bond’s remaining payments are worth exactly its price.
  lesson: bond-prices-and-yields
