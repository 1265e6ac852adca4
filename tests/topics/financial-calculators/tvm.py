from common import bisect, fixed, growth, money, period_rate
from level_payments import periods_to_reach, worth

DEFAULTS = {
    "solve": "pmt", "n": "300", "iy": "5", "pv": "500000", "pmt": "-2908.02", "fv": "0",
    "py": "12", "cy": "2", "timing": "end",
}
CASES = [
    ("a negative rate", {"solve": "iy", "n": "200", "pmt": "-500", "pv": "200000", "cy": "12"}),
    ("deposits in advance", {"solve": "fv", "n": "20", "iy": "6", "pv": "-1000", "pmt": "-100", "py": "2", "timing": "start"}),
    ("a balloon", {"solve": "pv", "n": "60", "pmt": "-450", "fv": "-12000", "timing": "start"}),
    ("the periods to a goal", {"solve": "n", "pv": "-2000", "pmt": "-150", "fv": "25000", "py": "26"}),
    ("a rate for one period entered as I/Y", {"n": "360", "iy": "0.5", "py": "1", "cy": "1"}),
]


def figures(given):
    def factors(rate):
        return worth(rate, given.cy, given.py, given.n, given.timing), 1 / growth(rate, given.cy, given.n / given.py)

    def total(rate):
        run, last = factors(rate)
        return given.pv + given.pmt * run + given.fv * last

    if given.solve == "n":
        i = period_rate(given.iy, given.cy, given.py)
        return {"answer": fixed(periods_to_reach(given.pv, given.pmt, -given.fv, i, given.timing), 4)}
    if given.solve == "iy":
        return {"answer": fixed(bisect(total, 0, -50, 100), 4)}
    run, last = factors(given.iy)
    weight = {"pv": 1, "pmt": run, "fv": last}[given.solve]
    return {"answer": money(getattr(given, given.solve) - total(given.iy) / weight)}
