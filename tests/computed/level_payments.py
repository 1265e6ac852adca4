"""Level payments valued one at a time, so that no annuity formula is shared with the site."""

from common import D, period_rate


def worth(rate, frequency, per_year, count, timing):
    """What `count` payments of 1 are worth as the first period begins."""
    discount = 1 / (1 + period_rate(rate, frequency, per_year))
    first = 0 if timing == "start" else 1
    return sum((discount**k for k in range(first, first + int(count))), D(0))


def periods_to_reach(balance, payment, goal, i, timing):
    """Steps the balance until it passes the goal, then finds the share of the last period as NPER counts it."""
    step = payment * (1 + i) if timing == "start" else payment
    whole = 0
    while (balance * (1 + i) + step - goal) * (balance - goal) > 0:
        balance, whole = balance * (1 + i) + step, whole + 1
    share = (goal - balance) / (balance * i + step)
    return whole + (share if i == 0 else (1 + share * i).ln() / (1 + i).ln())
