from common import fixed, growth, money, percent

DEFAULTS = {"principal": "10000", "rate": "5", "inflation": "3", "years": "30"}
CASES = [("a real loss", {"rate": "2", "inflation": "6"})]


def figures(given):
    balance, prices = given.principal * growth(given.rate, 2, given.years), 1 + given.inflation / 100
    return {
        "approximate-rate": fixed(given.rate - given.inflation, 4),
        "real-rate": percent(growth(given.rate, 2, 1) / prices - 1),
        "balance": money(balance),
        "real-balance": money(balance / prices**given.years),
        "approximate-balance": money(given.principal * growth(given.rate - given.inflation, 2, given.years)),
    }
