from common import bisect, fixed, growth

DEFAULTS = {"apy": "6.09", "frequency": "2"}


def figures(given):
    rate = bisect(lambda rate: growth(rate, given.frequency, 1), 1 + given.apy / 100, -99, 100)
    return {"rate": fixed(rate, 4)}
