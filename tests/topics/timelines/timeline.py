from fractions import Fraction

from common import D, growth, money

DEFAULTS = {"flows": "2:4000;5:6000;3:-x", "rates": "0:6:2", "at": "3"}
CASES = [
    ("two series", {"flows": "1/12:250:360:12;1:2500:30:1", "at": "30"}),
    ("an equation of value", {"flows": "9:7000;0:-1000;6:-4000;11:-x", "at": "9"}),
    ("a multiple of x, across a change of rate", {"flows": "0:5000;2:-x;4:-2x", "rates": "0:4:2;3:5:continuous", "at": "0"}),
    ("a series of x under three rates", {"flows": "0:20000;1/12:-x:60:12", "rates": "0:5:2;1.3:0:1;3:-1.5:365", "at": "2.2"}),
    ("a series that straddles the focal date", {"flows": "0.25:-100:104:52;4:12000", "rates": "0:7:4", "at": "1"}),
    ("a negative x", {"flows": "0:1000;1:-2000;2:-x"}),
]


def number(text):
    fraction = Fraction(text)
    return D(fraction.numerator) / fraction.denominator


def grown(rates, time):
    ends = [start for start, _, _ in rates[1:]] + [time]
    total = D(1)
    for (start, rate, frequency), end in zip(rates, ends):
        total *= growth(rate, frequency, max(min(end, time) - start, 0))
    return total


def figures(given):  # one payment at a time, with no annuity formula
    cells = [row.split(":") for row in given.rates.split(";")]
    rates = [(number(start), rate, often if often == "continuous" else int(often)) for start, rate, often in cells]
    known = multiple = D(0)
    for row in given.flows.split(";"):
        when, amount, *series = row.split(":")
        count, per_year = map(int, series or (1, 1))
        factor = sum(grown(rates, given.at) / grown(rates, number(when) + D(k) / per_year) for k in range(count))
        if amount.endswith("x"):
            multiple += factor * number({"": "1", "-": "-1"}.get(amount[:-1], amount[:-1]))
        else:
            known += factor * number(amount)
    return {"answer": money(-known / multiple if multiple else known)}
