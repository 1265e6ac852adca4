"""Arithmetic at 80 digits, and figures written as a result's `value` is. Rates come in as percents."""

from decimal import ROUND_HALF_UP, Decimal as D, getcontext

getcontext().prec = 80


def rounded(value, places, rounding=ROUND_HALF_UP):
    # Trimming first keeps a tie that was reached by way of a root.
    return round(D(value), 40).quantize(D(10) ** -places, rounding) + 0


def cents(amount, rounding=ROUND_HALF_UP):
    return rounded(amount, 2, rounding)


def fixed(value, places):
    return f"{rounded(value, places):f}"


def money(amount):
    return fixed(amount, 2)


def percent(fraction):
    return fixed(100 * fraction, 4)


def count(value):
    return fixed(value, 0 if value % 1 == 0 else 2)


def growth(rate, frequency, years, part="power"):
    r = D(rate) / 100
    if part == "simple" and frequency != "continuous":
        whole, share = divmod(frequency * D(years), 1)
        return (1 + r / frequency) ** whole * (1 + share * r / frequency)
    return (r * years).exp() if frequency == "continuous" else (1 + r / frequency) ** (frequency * D(years))


def period_rate(rate, frequency, per_year):
    return growth(rate, frequency, 1 / D(per_year)) - 1


def bisect(function, target, low, high):
    """Where a function that only rises, or only falls, meets a target between two bounds."""
    low, high = D(low), D(high)
    starts_below = function(low) < target
    assert starts_below != (function(high) < target), "the bounds do not hold the answer"
    for _ in range(160):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) < target) == starts_below else (low, middle)
    return low
