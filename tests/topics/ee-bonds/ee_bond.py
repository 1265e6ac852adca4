from common import D, money
from dates import month_number
from savings_bonds import unit_value

DEFAULTS = {"amount": "10000", "issued": "2007-01", "on": "2026-12"}
CASES = [
    ("the top-up at twenty years; no Treasury figure tests it", {"issued": "2019-01", "on": "2039-01"}),
    ("a month before the top-up", {"issued": "2019-01", "on": "2038-12"}),
    ("interest has stopped", {"issued": "2012-01", "on": "2050-06"}),
    ("the three-month penalty", {"amount": "50", "issued": "2023-11", "on": "2026-12"}),
    ("the reader's own rate", {"issued": "2090-03", "on": "2099-12", "rate": "3.1"}),
]
# The Treasury's rates, in percent, for these issue months.
RATES = {"2007-01": "3.6", "2012-01": "0.6", "2019-01": "0.1", "2023-11": "2.7"}


def figures(given):
    rate = D(RATES.get(given.issued) or given.rate)

    def value(held, floor):
        return given.amount / D("12.5") * unit_value("12.5", held, lambda _: rate, floor)

    return {
        "value": money(value(month_number(given.on) - month_number(given.issued), 25)),
        "top-up": money(value(240, 25) - value(240, 0)),
    }
