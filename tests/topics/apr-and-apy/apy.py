from common import growth, percent

DEFAULTS = {"rate": "6", "frequency": "2"}


def figures(given):
    return {"apy": percent(growth(given.rate, given.frequency, 1) - 1)}
