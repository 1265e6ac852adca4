from common import cents, money

DEFAULTS = {"face": "10000", "coupon": "5", "years": "10", "reinvest": "5"}


def figures(given):
    coupon, periods, account = cents(given.face * given.coupon / 200), int(2 * given.years), 0
    for _ in range(periods):
        account = account * (1 + given.reinvest / 200) + coupon
    return {
        "coupon-payment": money(coupon),
        "cash-total": money(given.face + coupon * periods),
        "balance": money(given.face + account),
    }
