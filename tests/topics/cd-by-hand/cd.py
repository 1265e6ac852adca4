from common import cents, count, fixed, growth, money, percent, rounded

DEFAULTS = {"principal": "25000", "rate": "4.5", "years": "5", "frequency": "2", "method": "hand"}
CASES = [(None, {"method": "exact"})]


def figures(given):
    i, periods = given.rate / 100 / given.frequency, given.frequency * given.years
    factor = growth(given.rate, given.frequency, given.years)
    ledger = given.principal
    for share in [1] * int(periods) + [periods % 1]:
        ledger += cents(ledger * i * share)
    balances = {
        "hand": cents(given.principal * rounded(factor, 6)),
        "exact": cents(given.principal * factor),
        "ledger": ledger,
    }
    return {
        "periodic-rate": percent(i),
        "periods": count(periods),
        "factor": fixed(factor, 6),
        "balance": money(balances[given.method]),
        "interest": money(balances[given.method] - given.principal),
        **{f"{method}-balance": money(balance) for method, balance in balances.items()},
    }
