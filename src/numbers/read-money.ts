import type { Decimal } from '../engine/basics/decimal';
import { currency, isMarkOf } from './currency';
import { formatAmount } from './format';
import { type Period, takePeriod } from './periods';
import type { Range } from './range';
import { exampleOf, type Quantity, readQuantity } from './read-quantity';
import type { Reading } from './reading';
import { refuse } from './typed-text';

// ¢ is left out because 50¢ is not $50.
const SIGN = '(?:[acjnrs]|us|ca|au|nz|hk|mx|sg|nt|tt|cn|jp)?(?!¢)\\p{Sc}(?:us|ca)?';
const NAME =
  'r[spm]|fr|kr|k?sh|tk|dhs?|d[at]|tl|f?cfa|lei|lira|baht|cdn|can|rmb|zł|kč|円|元|us|canadian|yen|yuan|won|naira|quid|taka|reais|rupiah|kron(?:a|er?|or)|(?:koruna|z[lł]oty|dollar|buck|euro|pound|peso|rupee|franc|rand|dirham|dinar|ringgit|cedi|shilling)s?';

/** Each scale's names, after its power of ten. */
const SCALES: [power: number, names: string][] = [
  [3, 'k|thousand|grand|mille'],
  [5, 'l|la(?:kh|c)s?'],
  [6, 'm[mn]?|millions?'],
  [7, 'cr|crores?'],
  [9, 'bn?|billion'],
  [12, 'tn?|trillion'],
];

const HARMLESS =
  'amount balance deposit initial investment loan principal face value goal total lump sum only mortgage savings bond cd gic';

/** A count and its scale in words, then a smaller amount. */
const IN_PARTS =
  /^(\D*)(\d{1,6}) ?(thousand|la(?:kh|c)s?|million|crores?),? (?:and )?(\d{1,3})(?: (hundred)(?: and)?(?: (\d\d?))?| ?(thousand|la(?:kh|c)s?))?(?![\d.,])/;

function sizeOf(scale = ''): number {
  const [power = 0] = SCALES.find(([, names]) => new RegExp(`^(${names})$`).test(scale)) ?? [];
  return 10 ** power;
}

/** "1 crore 20 lakh" is 120 lakh, and "2 thousand 5 hundred" is 2500. */
function joinParts(text: string): string {
  const [all, before, count, scale, smaller, hundred, ones = 0, smallerScale = ''] =
    IN_PARTS.exec(text) ?? [];
  if (!all) return text;
  const ratio = sizeOf(scale) / sizeOf(smallerScale);
  const rest = Number(smaller) * (hundred ? 100 : 1) + Number(ones);
  // "2 million 5" may be 2,500,000, as it is in speech.
  const isClear = rest < ratio && (smallerScale || (ratio === 1000 && rest >= 10));
  return isClear
    ? joinParts(`${before}${Number(count) * ratio + rest}${smallerScale}${text.slice(all.length)}`)
    : text;
}

function unitsPattern(): RegExp {
  // The browser's own list costs no download. Safari has had it since 15.4.
  const codes = Intl.supportedValuesOf?.('currency').join('|').toLowerCase() ?? 'usd|cad|eur|gbp';
  // Up to two, for "$900 CAD".
  const marks = `(?:(?:${SIGN}|${codes}|${NAME})\\.?){0,2}`;
  const scale = SCALES.map(([, names]) => `(${names})`).join('|');
  // One letter marks pesos, rand or naira only in front: 50p is pence. A currency wins, so "ksh" is not k and sh.
  return new RegExp(`^(?:[prn]|${marks})#(?:${scale})??${marks}(?:/=?)?$`, 'u');
}

// Slow to compile, so it waits for the first amount that has units.
let knownUnits: RegExp | undefined;

/** Any currency is taken at face value: the site never converts. */
export function readMoney(typed: string, range: Range, places = 2): Reading<Decimal> {
  let period: Period | undefined;
  let mark = '';
  let scale = '';
  const money: Quantity = {
    name: 'an amount',
    example: 2500,
    places,
    words: HARMLESS,
    show: (value) => formatAmount(value, places),
    prepare(text) {
      // The dash of the rupee's "/-" is no minus.
      [text, period] = takePeriod(joinParts(text).replace(/\/ ?-/, '/='));
      return text;
    },
    convert(value, units) {
      if (/^\$?#$/.test(units)) {
        mark = units.slice(0, -1);
        return value;
      }
      const scales = (knownUnits ??= unitsPattern()).exec(units)?.slice(1);
      if (!scales) return undefined;
      const index = scales.findIndex(Boolean);
      const [power = 0] = SCALES[index] ?? [];
      scale = scales[index] ?? '';
      const around = units.replace(`#${scale}`, '').replace(/[.]|[/]$/g, '');
      // With no sign, lakh and crore count rupees, and so does a closing "/-".
      mark = around.replace('/=', '') || (power % 3 ? 'lakh' : around);
      return value.times(10 ** power);
    },
  };
  const reading = readQuantity(typed, range, money);
  if (/\d{3}\.\d\d ?cr\W*$/i.test(typed))
    return refuse(
      `CR could be a statement’s credit, or crore. Write “crore” in full, or just the amount, like ${exampleOf(money, range)}.`,
      true,
    );
  if (!reading.ok) return reading;
  if (period) {
    const message = `That is a repeating payment, and this field takes just an amount, like ${exampleOf(money, range)}.`;
    return { ...refuse(message), cause: 'per-period', figure: reading.value, perYear: period.perYear };
  }
  const note = `Read as ${money.show(reading.value)}.`;
  if (!isMarkOf(currency, mark))
    return { ...reading, note: `${note} Nothing is converted.`, foreignMark: mark };
  // To some, M is a thousand.
  return /^[^k].?$/.test(scale) ? { ...reading, note } : reading;
}
