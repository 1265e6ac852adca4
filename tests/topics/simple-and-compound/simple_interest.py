from common import cents, growth, money

DEFAULTS = {"principal": "1000", "rate": "5", "years": "10"}


def figures(given):
    yearly = given.principal * given.rate / 100
    simple = cents(given.principal + yearly * given.years)
    balance = cents(given.principal * growth(given.rate, 2, given.years))
    return {
        "yearly-interest": money(yearly),
        "simple-balance": money(simple),
        "balance": money(balance),
        "interest-on-interest": money(balance - simple),
    }
