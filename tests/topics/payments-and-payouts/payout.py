from math import ceil

from common import bisect, fixed, growth, money, period_rate
from level_payments import periods_to_reach, worth

DEFAULTS = {
    "solve": "payment", "principal": "20000", "payment": "2500", "rate": "5", "years": "5",
    "frequency": "2", "payments": "2", "timing": "end", "wait": "0",
}
CASES = [
    ("a loan in eight payments", {"principal": "6000", "years": "4"}),
    ("how long a payment takes", {"solve": "years", "principal": "450000", "rate": "4", "payment": "1400", "payments": "26"}),
    ("the rate of a mortgage", {"solve": "rate", "principal": "93550", "payment": "570.30", "years": "30", "payments": "12", "frequency": "12"}),
    ("a zero rate", {"solve": "years", "principal": "100", "payment": "10", "rate": "0"}),
    ("yearly compounding, monthly payments", {"principal": "1000", "years": "30", "payments": "12", "frequency": "1"}),
    ("in advance, after a wait", {"timing": "start", "wait": "2.25", "payments": "24", "frequency": "continuous"}),
    ("the time, in advance and after a wait", {"solve": "years", "timing": "start", "wait": "3"}),
    ("the rate, after a wait", {"solve": "rate", "wait": "3", "frequency": "4"}),
    ("a negative rate", {"solve": "principal", "rate": "-2", "payments": "4"}),
]


def figures(given):
    count = given.years * given.payments

    def today(rate):
        return worth(rate, given.frequency, given.payments, count, given.timing) / growth(rate, given.frequency, given.wait)

    if given.solve == "years":
        opening = given.principal * growth(given.rate, given.frequency, given.wait)
        i = period_rate(given.rate, given.frequency, given.payments)
        count = periods_to_reach(opening, -given.payment, 0, i, given.timing)
        answer = fixed(count / given.payments, 4)
    elif given.solve == "rate":
        answer = fixed(bisect(today, given.principal / given.payment, -50, 100), 4)
    elif given.solve == "payment":
        answer = money(given.principal / today(given.rate))
    else:
        answer = money(given.payment * today(given.rate))
    return {"answer": answer, "count": str(ceil(count))}
