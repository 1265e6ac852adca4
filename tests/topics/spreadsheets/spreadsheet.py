from common import growth, money, percent

DEFAULTS = {"principal": "10000", "rate": "5", "years": "5", "frequency": "2", "deposit": "0"}
CASES = [("a zero rate", {"rate": "0", "deposit": "100"})]


def figures(given):
    balance = given.principal
    for _ in range(int(given.frequency * given.years)):
        balance = balance * (1 + given.rate / 100 / given.frequency) + given.deposit
    return {"balance": money(balance), "apy": percent(growth(given.rate, given.frequency, 1) - 1)}
