import re
from datetime import date, timedelta

from common import D, cents, money, percent
from dates import add_months

DEFAULTS = {"principal": "10000", "rate": "4.5", "quoted": "apy", "frequency": "2", "opened": "2026-01-15", "term": "18m", "held": "6m", "forfeit": "90d"}
CASES = [
    ("an APY is earned as it stands", {"rate": "5", "term": "12m"}),
    ("a leap year has a day more of it", {"rate": "5", "term": "12m", "opened": "2024-01-15"}),
    ("daily interest of under a cent", {"principal": "100", "rate": "1.5", "quoted": "rate", "frequency": "365", "term": "12m"}),
    ("the penalty takes principal", {"quoted": "rate", "held": "1m", "forfeit": "6m"}),
    ("a month end in a leap year", {"quoted": "rate", "opened": "2023-08-31", "term": "6m", "held": "6m"}),
    ("each month end counts from the opening", {"quoted": "rate", "frequency": "12", "opened": "2024-01-31", "term": "100d", "held": "59d"}),
    ("opened on a leap day", {"quoted": "rate", "frequency": "1", "opened": "2024-02-29", "term": "48m", "held": "12m1d"}),
    ("2100 is no leap year", {"quoted": "rate", "frequency": "4", "opened": "2099-11-30", "term": "7m", "held": "3m"}),
]


def months_and_days(text):
    return [int(count or 0) for count in re.fullmatch(r"(?:(\d+)m)?(?:(\d+)d)?", text).groups()]


def figures(given):
    opened, rate, n = date.fromisoformat(given.opened), given.rate / 100, int(given.frequency)

    def end_of(span):
        months, days = months_and_days(span)
        return add_months(opened, months) + timedelta(days)

    def value(on):
        days = (on - opened).days
        if given.quoted == "apy":
            return cents(given.principal * (1 + rate) ** (D(days) / 365))
        if n == 365:
            return cents(given.principal * (1 + rate / 365) ** days)
        amount, months = given.principal, 0
        while add_months(opened, months + 12 // n) <= on:
            amount, months = amount * (1 + rate / n), months + 12 // n
        return cents(amount * (1 + rate * (on - add_months(opened, months)).days / 365))

    matures, leaves = end_of(given.term), end_of(given.held)
    days, balance = (matures - opened).days, value(matures)
    found = {
        "days": str(days),
        "balance": money(balance),
        "interest": money(balance - given.principal),
        "apy": percent((balance / given.principal) ** (D(365) / days) - 1),
    }
    if leaves >= matures:
        return found
    nominal = n * ((1 + rate) ** (1 / D(n)) - 1) if given.quoted == "apy" else rate
    months, days = months_and_days(given.forfeit)
    penalty = cents(given.principal * nominal * (D(months) / 12 + D(days) / 365))
    cash = value(leaves) - penalty
    break_even = (balance / cash) ** (D(365) / (matures - leaves).days) - 1
    return found | {"penalty": money(penalty), "cash-out": money(cash), "break-even": percent(break_even)}
