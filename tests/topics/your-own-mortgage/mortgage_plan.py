from common import D, cents, money, period_rate

DEFAULTS = {"principal": "350000", "rate": "5", "frequency": "2", "schedule": "monthly", "payment": "2035.62", "lumps": "", "after": "60", "year": "counted", "cents": "rounded"}
CASES = [
    ("a statement's own figures", {"principal": "116000", "rate": "5.2", "schedule": "biweekly", "payment": "600", "after": "45"}),
    ("26 periods a year", {"schedule": "biweekly", "payment": "1017.81"}),
    ("lumps out of order, and two at once", {"lumps": "24:10000;12:10000;12:500.55", "cents": "carried"}),
    ("a lump that clears the loan", {"lumps": "30:400000;40:1"}),
    ("only a lump lets the payment cover the interest", {"payment": "1400", "lumps": "12:150000"}),
    ("a calendar year of weeks", {"schedule": "weekly", "payment": "600", "frequency": "12", "year": "calendar", "lumps": "52:5000"}),
    ("a negative rate", {"rate": "-0.5", "cents": "carried"}),
]


def figures(given):
    counted = {"monthly": 12, "semi-monthly": 24, "biweekly": 26, "weekly": 52}[given.schedule]
    per_year = D("365.25") / (364 // counted) if given.year == "calendar" and counted > 24 else counted
    rate = period_rate(given.rate, given.frequency, per_year)
    lumps = [row.split(":") for row in given.lumps.split(";") if row]
    owed, interest, balances = given.principal, 0, [given.principal]
    while cents(owed) > 0:
        charged = owed * rate if given.cents == "carried" else cents(owed * rate)
        due = given.payment + sum(D(amount) for number, amount in lumps if int(number) == len(balances))
        owed, interest = max(owed + charged - due, 0), interest + charged
        balances.append(owed)
    return {
        "payments": str(len(balances) - 1),
        "total-interest": money(interest),
        "owed": money(balances[min(int(given.after), len(balances) - 1)]),
    }
