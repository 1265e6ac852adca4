from common import bisect, fixed
from bond_price import BOND, clean_and_accrued, street

DEFAULTS = BOND | {"price": "104.51558"}
CASES = [
    (
        "a deep discount",
        street(coupon="9", price="58.4", settlement="2018-04-25", maturity="2031-08-15", basis="30-360"),
    ),
    ("one coupon left", street(coupon="4.625", price="100.1", settlement="2015-09-21", maturity="2015-10-15")),
]


def figures(given):
    return {"yield": fixed(bisect(lambda guess: clean_and_accrued(given, guess)[0], given.price, -50, 100), 4)}
