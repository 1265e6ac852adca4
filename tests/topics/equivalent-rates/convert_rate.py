from common import growth, percent, period_rate

DEFAULTS = {"rate": "6", "frequency": "2", "to": "12"}
CASES = [
    ("continuous to every two weeks", {"rate": "7.25", "frequency": "continuous", "to": "26"}),
    ("a negative rate", {"rate": "-3", "frequency": "52", "to": "continuous"}),
]


def figures(given):
    year = growth(given.rate, given.frequency, 1)
    if given.to == "continuous":
        return {"equivalent-rate": percent(year.ln()), "apy": percent(year - 1)}
    each = period_rate(given.rate, given.frequency, given.to)
    return {"equivalent-rate": percent(each * given.to), "periodic-rate": percent(each), "apy": percent(year - 1)}
