from common import cents, growth, money

DEFAULTS = {"principal": "8000", "rate": "9", "years": "3"}


def figures(given):
    balance = cents(given.principal * growth(given.rate, 2, given.years))
    return {"balance": money(balance), "interest": money(balance - given.principal)}
