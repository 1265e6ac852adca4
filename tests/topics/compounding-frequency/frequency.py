from common import cents, growth, money

DEFAULTS = {"principal": "10000", "rate": "6", "years": "10", "part": "power"}
CASES = [("simple interest for a part period", {"years": "2.3", "part": "simple"})]
ROWS = {"annual": 1, "semiannual": 2, "quarterly": 4, "monthly": 12, "daily": 365, "continuous": "continuous"}


def figures(given):
    factors = {"simple": 1 + given.rate / 100 * given.years}
    factors |= {name: growth(given.rate, frequency, given.years, given.part) for name, frequency in ROWS.items()}
    balances = {name: cents(given.principal * factor) for name, factor in factors.items()}
    return {
        **{name: money(balance) for name, balance in balances.items()},
        **{f"{name}-interest": money(balance - given.principal) for name, balance in balances.items()},
        "semiannual-gain": money(balances["semiannual"] - balances["annual"]),
        "daily-gain": money(balances["daily"] - balances["monthly"]),
    }
