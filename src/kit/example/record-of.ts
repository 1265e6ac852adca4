/** `Object.fromEntries`, keeping the names for the compiler. Give it an entry for every name of the type. */
export function recordOf<Name extends string, Value>(entries: [Name, Value][]): Record<Name, Value> {
  return Object.fromEntries(entries) as Record<Name, Value>;
}
