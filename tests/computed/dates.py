from calendar import monthrange
from datetime import date


def month_end(day):
    return day.replace(day=monthrange(day.year, day.month)[1])


def add_months(day, months):
    """The same day of the month, or the last day of a month that is too short."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def month_number(text):
    """Counts months, from one written as 2022-01."""
    return int(text[:4]) * 12 + int(text[5:7]) - 1
