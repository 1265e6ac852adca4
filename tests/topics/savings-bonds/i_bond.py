from common import D, cents, money
from dates import month_number
from savings_bonds import in_force, unit_value

DEFAULTS = {"amount": "10000", "issued": "2022-01", "on": "2026-12"}
CASES = [("the three-month penalty", {"issued": "2022-01", "on": "2023-01"})]
# The Treasury's fixed and half-year inflation rates, in percent, as far as the cases need them.
ANNOUNCED = {
    "2021-11": ("0.00", "3.56"),
    "2022-05": ("0.00", "4.81"),
    "2022-11": ("0.40", "3.24"),
    "2023-05": ("0.90", "1.69"),
    "2023-11": ("1.30", "1.97"),
    "2024-05": ("1.30", "1.48"),
    "2024-11": ("1.20", "0.95"),
    "2025-05": ("1.10", "1.43"),
    "2025-11": ("0.90", "1.56"),
    "2026-05": ("0.90", "1.67"),
    "2026-11": ("1.40", "2.04"),
}


def figures(given):
    issued = month_number(given.issued)

    def composite(month):
        fixed, inflation = D(in_force(ANNOUNCED, issued)[0]), D(in_force(ANNOUNCED, issued + month)[1])
        return max(cents(fixed + 2 * inflation + fixed * inflation / 100), D(0))

    return {"value": money(given.amount / 25 * unit_value(25, month_number(given.on) - issued, composite))}
