from common import D, cents
from dates import month_number


def in_force(announced, month):
    return [value for start, value in announced.items() if month_number(start) <= month][-1]


def unit_value(price, held, rate_from, floor_at_20_years=0):
    """Steps a unit through each month that counts. `rate_from` gives the percent for a half-year, by its first month."""
    value = D(price)
    for month in range(held - 3 if held < 60 else min(held, 360)):
        if month % 6 == 0:
            start, rate = value, rate_from(month)
        value = cents(start * (1 + rate / 200) ** (D(month % 6 + 1) / 6))
        if month + 1 == 240:
            value = max(value, D(floor_at_20_years))
    return value
