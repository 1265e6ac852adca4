from common import fixed, growth, money

DEFAULTS = {"principal": "10000", "rate": "6", "tax": "22", "years": "10"}


def taxed_yearly(principal, rate, tax, years):
    for _ in range(int(years)):
        principal += principal * (growth(rate, 2, 1) - 1) * (1 - tax / 100)
    return principal


def figures(given):
    kept = 1 - given.tax / 100
    untaxed = given.principal * growth(given.rate, 2, given.years)
    return {
        "post-tax-rate": fixed(given.rate * kept, 4),
        "untaxed-balance": money(untaxed),
        "balance": money(given.principal * growth(given.rate * kept, 2, given.years)),
        "yearly-balance": money(taxed_yearly(given.principal, given.rate, given.tax, given.years)),
        "deferred-balance": money(given.principal + (untaxed - given.principal) * kept),
    }
