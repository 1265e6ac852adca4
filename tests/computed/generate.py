"""Writes tests/fixtures/computed-figures.json, or with --check says whether it is current. See docs/testing.md.

Each module in tests/topics/<slug>/ is one example, named for its id with underscores. It works from the stated rules alone, and
reads nothing from src/.
"""

import json, sys
from decimal import Decimal, InvalidOperation
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

HERE = Path(__file__).parent
FIXTURE = HERE.parent / "fixtures/computed-figures.json"
MODULES = sorted(HERE.parent.glob("topics/*/*.py"), key=lambda path: path.name)
sys.path += [str(path.parent) for path in MODULES]


def number_or_text(text):
    try:
        return Decimal(text)
    except InvalidOperation:
        return text


def cases_of(name):
    module = import_module(name)
    for about, inputs in [(None, {}), *getattr(module, "CASES", [])]:
        texts = module.DEFAULTS | inputs
        given = SimpleNamespace(**{key.replace("-", "_"): number_or_text(text) for key, text in texts.items()})
        case = {"example": name.replace("_", "-"), "inputs": inputs, "figures": module.figures(given)}
        yield case | ({"about": about} if about else {})


cases = [case for path in MODULES for case in cases_of(path.stem)]

if "--check" in sys.argv:
    stored = json.loads(FIXTURE.read_text())
    for verdict, these, those in [("Not in the file", cases, stored), ("Not generated", stored, cases)]:
        for case in these:
            if case not in those:
                print(f"{verdict}: {json.dumps(case)}")
    if cases != stored:
        sys.exit(f"{FIXTURE.name} is not what the generator gives. Run `npm run figures`.")
else:
    FIXTURE.write_text("[\n" + ",\n".join(f"  {json.dumps(case)}" for case in cases) + "\n]\n")
