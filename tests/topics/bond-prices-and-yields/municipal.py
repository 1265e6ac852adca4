from common import fixed

DEFAULTS = {"rate": "3.5", "tax": "24"}


def figures(given):
    return {"equivalent-rate": fixed(given.rate / (1 - given.tax / 100), 4)}
