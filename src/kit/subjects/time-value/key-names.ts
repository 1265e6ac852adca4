/** The five keys as the BA II Plus prints them, by the name of `tvm`'s input. */
export const KEY_NAMES = { n: 'N', iy: 'I/Y', pv: 'PV', pmt: 'PMT', fv: 'FV' };

export type Key = keyof typeof KEY_NAMES;
