from common import growth, money, percent

DEFAULTS = {
    "principal": "10000",
    "years": "5",
    "rate-a": "4.6",
    "frequency-a": "2",
    "rate-b": "4.55",
    "frequency-b": "12",
    "part": "power",
}
CASES = [
    (
        "a part period at simple interest puts the lower APY ahead",
        {"years": "0.5", "rate-a": "10", "frequency-a": "1", "rate-b": "9.8", "frequency-b": "2", "part": "simple"},
    ),
]


def figures(given):
    offers = {"a": (given.rate_a, given.frequency_a), "b": (given.rate_b, given.frequency_b)}
    return {
        **{f"apy-{name}": percent(growth(*offer, 1) - 1) for name, offer in offers.items()},
        **{
            f"balance-{name}": money(given.principal * growth(*offer, given.years, given.part))
            for name, offer in offers.items()
        },
    }
