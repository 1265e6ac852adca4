/** For engine work that a lesson's notes and pictures all need, so that an edit pays for it once. */
export function perOutcome<Values, Outcome extends object, Made extends object>(
  make: (values: Values, outcome: Outcome) => Made,
): (values: Values, outcome: Outcome) => Made {
  const known = new WeakMap<Outcome, Made>();
  return (values, outcome) => {
    const made = known.get(outcome) ?? make(values, outcome);
    known.set(outcome, made);
    return made;
  };
}
