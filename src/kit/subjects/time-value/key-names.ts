/** The five keys, in a calculator's order, by the names of `tvm`'s inputs. */
export const KEYS = ['n', 'iy', 'pv', 'pmt', 'fv'] as const;

export type Key = (typeof KEYS)[number];

/** As the BA II Plus prints them. */
export const KEY_NAMES: Record<Key, string> = { n: 'N', iy: 'I/Y', pv: 'PV', pmt: 'PMT', fv: 'FV' };
