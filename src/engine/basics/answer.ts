/** A question with no answer is not an error: it comes back with a named reason, for the page to put into words. */
export type Answer<Found, Reason extends string> = ({ ok: true } & Found) | NoAnswer<Reason>;

export interface NoAnswer<Reason extends string> {
  ok: false;
  reason: Reason;
}

export function noAnswer<Reason extends string>(reason: Reason): NoAnswer<Reason> {
  return { ok: false, reason };
}
