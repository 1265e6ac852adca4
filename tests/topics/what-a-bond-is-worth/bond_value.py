from common import bisect, fixed, growth, money
from level_payments import worth

DEFAULTS = {"solve": "price", "face": "1000", "coupon": "5", "yield": "6", "years": "10", "price": "925.61", "redemption": "100"}
CASES = [
    ("yield to a call", {"solve": "yield", "face": "5000", "coupon": "4.2", "years": "4", "price": "4877.50", "redemption": "104.2"}),
    ("a strip", {"coupon": "0", "yield": "4.5", "years": "20"}),
    ("a coupon with half a cent", {"coupon": "4.125", "yield": "3.575", "years": "30"}),
    ("a negative yield", {"solve": "yield", "coupon": "0.5", "price": "1100"}),
]


def figures(given):
    def price(rate):
        coupons = given.face * given.coupon / 200 * worth(rate, 2, 2, given.years * 2, "end")
        return coupons + given.face * given.redemption / 100 / growth(rate, 2, given.years)

    if given.solve == "yield":
        return {"answer": fixed(bisect(price, given.price, -50, 100), 4)}
    return {"answer": money(price(getattr(given, "yield")))}
