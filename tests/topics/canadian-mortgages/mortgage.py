from decimal import ROUND_HALF_UP, ROUND_UP

from common import cents, money, period_rate

DEFAULTS = {
    "principal": "500000",
    "rate": "5",
    "years": "25",
    "term": "5",
    "schedule": "monthly",
    "frequency": "2",
    "extra": "0",
    "rounding": "nearest",
}
CASES = [
    ("a zero rate", {"rate": "0"}),
    ("no 361st payment", {"principal": "427500", "rate": "3.875", "years": "30", "frequency": "12"}),
    *[
        (None, {"principal": "100000", "rate": "6", "schedule": schedule})
        for schedule in ["semi-monthly", "weekly", "accelerated-biweekly", "accelerated-weekly"]
    ],
    (None, {"extra": "200", "rounding": "up"}),
]
PER_YEAR = {"monthly": 12, "semi-monthly": 24, "biweekly": 26, "weekly": 52}


def figures(given):
    mode = ROUND_UP if given.rounding == "up" else ROUND_HALF_UP
    m = PER_YEAR[given.schedule.removeprefix("accelerated-")]

    def level(per_year):
        i, payments = period_rate(given.rate, given.frequency, per_year), given.years * per_year
        return cents(given.principal / ((1 - (1 + i) ** -payments) / i if i else payments), mode)

    payment = cents(level(12) / (m // 13), mode) if "accelerated" in given.schedule else level(m)
    i, balance, total, made, at_term = period_rate(given.rate, given.frequency, m), given.principal, 0, 0, 0
    while balance:
        made += 1
        interest = cents(balance * i)
        paid = balance + interest if made >= given.years * m else min(balance + interest, payment + given.extra)
        balance += interest - paid
        total += interest
        if made == given.term * m:
            at_term = balance
    return {
        "payment": money(payment),
        "payments": str(made),
        "last-payment": money(paid),
        "total-interest": money(total),
        "term-balance": money(at_term),
    }
