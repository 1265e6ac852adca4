const street = (settlement, maturity, more) => ({ convention: 'street', settlement, maturity, ...more });
const THIRTY = { basis: '30-360' };

/** A coupon date, the last period, month ends, February, and the longest bond. */
export const AWKWARD_BONDS = [
  street('2023-05-15', '2032-11-15'),
  street('2032-07-01', '2032-11-15', { price: '100.25' }),
  street('2023-03-31', '2030-08-31', THIRTY),
  street('2024-02-29', '2031-02-28', THIRTY),
  street('2023-12-31', '2030-01-30', THIRTY),
  street('2023-03-15', '2030-08-30'),
  street('2023-01-17', '2032-11-15', { yield: '-1.5', price: '150' }),
  street('2023-01-17', '2032-11-15', { coupon: '0', price: '70' }),
  // The payments add up to the price, so the yield is exactly zero.
  { settlement: '2022-11-15', yield: '0', price: '141.25' },
  { maturity: '2122-11-15', yield: '90', price: '4.5' },
];
