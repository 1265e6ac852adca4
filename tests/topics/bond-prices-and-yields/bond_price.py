from datetime import date

from common import D, fixed, rounded
from dates import add_months, month_end

BOND = {
    "coupon": "4.125",
    "settlement": "2023-01-17",
    "maturity": "2032-11-15",
    "convention": "treasury",
    "basis": "actual",
}
DEFAULTS = BOND | {"yield": "3.575"}


def street(**inputs):
    return {name.rstrip("_"): text for name, text in inputs.items()} | {"convention": "street"}


CASES = [
    ("month-end coupon dates", street(coupon="1.5", yield_="4.96", settlement="2023-12-15", maturity="2024-10-31")),
    ("a negative yield", street(coupon="1", yield_="-0.2", settlement="2020-06-15", maturity="2025-06-15")),
]


def days_360(start, end):
    ends_february = lambda day: day.month == 2 and day == month_end(day)
    first = 30 if start.day == 31 or ends_february(start) else start.day
    last = 30 if (end.day == 31 and start.day >= 30) or (ends_february(start) and ends_february(end)) else end.day
    return 360 * (end.year - start.year) + 30 * (end.month - start.month) + last - first


def clean_and_accrued(bond, yearly_yield):
    settlement, maturity = date.fromisoformat(bond.settlement), date.fromisoformat(bond.maturity)

    def coupon_date(back):
        day = add_months(maturity, -6 * back)
        return month_end(day) if maturity == month_end(maturity) else day

    left = next(back for back in range(1, 999) if coupon_date(back) <= settlement)
    last, coming = coupon_date(left), coupon_date(left - 1)
    actual = D((settlement - last).days) / (coming - last).days
    gone = actual if bond.basis == "actual" else D(days_360(last, settlement)) / 180
    h, coupon, treasury = yearly_yield / 200, bond.coupon / 2, bond.convention == "treasury"
    at_next = sum(coupon / (1 + h) ** k for k in range(left)) + 100 / (1 + h) ** (left - 1)
    full = at_next / (1 + (1 - gone) * h if treasury or left == 1 else (1 + h) ** (1 - gone))
    accrued = rounded(coupon * gone, 6) if treasury else coupon * gone
    return full - accrued, accrued


def figures(given):
    clean, accrued = clean_and_accrued(given, getattr(given, "yield"))
    return {"clean": fixed(clean, 6), "accrued": fixed(accrued, 6)}
