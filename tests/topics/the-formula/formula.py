from common import cents, count, growth, money, percent

DEFAULTS = {"principal": "10000", "rate": "6", "years": "5", "frequency": "2", "part": "power"}
CASES = [
    ("an exact half cent; floats round it down", {"principal": "1000", "rate": "3", "years": "1"}),
    ("a part period", {"rate": "6", "years": "1.25"}),
    ("a negative rate", {"rate": "-0.5"}),
    ("weekly", {"principal": "6500", "rate": "3.6", "years": "20", "frequency": "52"}),
    ("simple interest for a part period", {"years": "1.25", "part": "simple"}),
]


def figures(given):
    balance = cents(given.principal * growth(given.rate, given.frequency, given.years, given.part))
    return {
        "periodic-rate": percent(given.rate / 100 / given.frequency),
        "periods": count(given.frequency * given.years),
        "balance": money(balance),
        "interest": money(balance - given.principal),
    }
