from common import bisect, fixed, period_rate

DEFAULTS = {
    "solve": "balance",
    "principal": "10000",
    "rate": "5",
    "years": "10",
    "frequency": "2",
    "deposit": "0",
    "deposits": "2",
    "timing": "end",
    "balance": "20000",
    "given": "balance",
    "earned": "5000",
}
CASES = [
    ("a tie that a monthly root must not lose", {"principal": "1000", "years": "1", "deposits": "12"}),
    ("monthly deposits, semiannual compounding", {"principal": "0", "rate": "6", "deposit": "100", "deposits": "12"}),
    ("a zero rate", {"solve": "years", "rate": "0", "principal": "0", "deposit": "100", "balance": "1000"}),
    ("a negative answer", {"solve": "rate", "principal": "10000", "balance": "9000"}),
    (
        "far from any first guess",
        {"solve": "rate", "principal": "40000", "deposit": "7200", "deposits": "1", "frequency": "1"}
        | {"years": "37", "balance": "4477839"},
    ),
    (None, {"solve": "deposit", "deposits": "26", "timing": "start", "balance": "50000"}),
    (None, {"solve": "principal", "frequency": "continuous"}),
    ("the time to earn some interest", {"solve": "years", "given": "interest", "earned": "1261", "principal": "8000", "rate": "10"}),
    *(
        ("a goal of interest, with deposits", {"solve": solve, "given": "interest", "earned": "9000", "deposit": "50", "deposits": "12"})
        for solve in ("principal", "deposit", "rate", "years")
    ),
]
# The bounds of the search, and the places of the answer.
UNKNOWNS = {"principal": (0, 10**12, 2), "deposit": (0, 10**12, 2), "rate": (-50, 100, 4), "years": (0, 100, 4)}


def future_value(principal, rate, years, frequency, deposit, deposits, timing, **_):
    i, periods = period_rate(rate, frequency, deposits), deposits * years
    annuity = ((1 + i) ** periods - 1) / i if i else periods
    return principal * (1 + i) ** periods + deposit * annuity * (1 + i if timing == "start" else 1)


def measured(plan):
    paid_in = plan["principal"] + plan["deposit"] * plan["deposits"] * plan["years"]
    return future_value(**plan) - (paid_in if plan["given"] == "interest" else 0)


def figures(given):
    if given.solve == "balance":
        return {"answer": fixed(future_value(**vars(given)), 2)}
    low, high, places = UNKNOWNS[given.solve]
    goal = given.earned if given.given == "interest" else given.balance
    answer = bisect(lambda guess: measured(vars(given) | {given.solve: guess}), goal, low, high)
    return {"answer": fixed(answer, places)}
