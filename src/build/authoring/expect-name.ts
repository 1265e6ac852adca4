/** Looks up a name that an author wrote, or fails the build with what was found and what was expected. */
export function expectName<Value>(
  known: Record<string, Value> | undefined,
  name: string,
  kind: string,
  file: string,
): Value {
  if (known && Object.hasOwn(known, name)) return known[name] as Value;
  const names = Object.keys(known ?? {});
  const expected = names.length ? `one of: ${names.join(', ')}` : 'none, as there are none';
  throw new Error(`${file}: found the ${kind} "${name}"; expected ${expected}.`);
}
