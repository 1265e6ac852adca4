from common import bisect, money, percent

DEFAULTS = {"principal": "300000", "rate": "5", "comparison": "3.5", "months": "30"}
CASES = [("rates have risen", {"comparison": "6"}), ("the two are equal", {"months": "10"})]


def figures(given):
    three_months = given.principal * given.rate / 100 * 3 / 12

    def differential(comparison):
        return max(given.principal * (given.rate - comparison) / 100 * given.months / 12, 0)

    return {
        "three-months": money(three_months),
        "differential": money(differential(given.comparison)),
        "charge": money(max(three_months, differential(given.comparison))),
        "crossing-rate": percent(bisect(differential, three_months, 0, given.rate) / 100),
    }
