from common import growth, money
from tax_drag import taxed_yearly

DEFAULTS = {"income": "10000", "rate": "6", "years": "30", "tax": "24", "tax-later": "22"}


def figures(given):
    after_tax, factor = given.income * (1 - given.tax / 100), growth(given.rate, 2, given.years)
    return {
        "taxable-balance": money(taxed_yearly(after_tax, given.rate, given.tax, given.years)),
        "tax-free-balance": money(after_tax * factor),
        "deferred-balance": money(given.income * factor * (1 - given.tax_later / 100)),
    }
