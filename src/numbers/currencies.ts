import { type Currency, DOLLAR, isMarkOf } from './currency';

export interface OfferedCurrency extends Currency {
  name: string;
}

const SPACE = '\u00a0';

const RUPEE = 'rs|lakh|/=';

/** How each is typed, besides its code, its sign and its unit. */
const OTHER_MARKS: Record<string, string> = {
  AED: 'dhs',
  AUD: 'au?[$]',
  BDT: '৳|lakh|/=',
  CAD: 'ca?[$]|[$]ca|cdn|can|canadian',
  CHF: 'fr',
  CNY: 'cn¥|rmb|元',
  GBP: 'quid',
  INR: RUPEE,
  KES: 'sh|/=',
  LKR: RUPEE,
  MAD: 'dhs',
  MXN: 'mx[$]',
  NGN: 'n',
  NPR: RUPEE,
  NZD: 'nz[$]',
  PHP: 'p',
  PKR: RUPEE,
  SGD: 'sg[$]',
};

/** `sign` has # for the amount. `unit` and `cent` are "one/many", or one word that takes an s. */
function offered(
  code: string,
  name: string,
  sign: string,
  unit = 'dollar',
  cent = 'cent',
  grouping: Partial<Pick<Currency, 'separator' | 'hasLakhs'>> = {},
): OfferedCurrency {
  const [before = '', after = ''] = sign.replace(' ', SPACE).split('#');
  const forms = (word: string): [string, string] => {
    const [one = '', many = `${one}s`] = word.split('/');
    return [one, many];
  };
  const [[one, units], [small, cents]] = [forms(unit), forms(cent)];
  const marks = [code, (before + after).trim(), `${one}s?`, units]
    .concat(one === 'dollar' ? ['$', 'bucks?'] : [])
    .map((mark) => mark.toLowerCase().replace('$', '[$]'))
    .concat(OTHER_MARKS[code] ?? []);
  return {
    code,
    name,
    sign: [before, after],
    separator: ',',
    unit: one,
    units,
    cent: small,
    cents,
    marks: marks.filter(Boolean).join('|'),
    ...grouping,
  };
}

const LAKHS = { hasLakhs: true };
const SPACED = { separator: SPACE };

/** The code that ISO 4217 keeps for no currency. */
export const NO_SIGN = 'XXX';

/** Those of two decimal places whose sign or name the fields read, as they are written in English at home. */
export const CURRENCIES: OfferedCurrency[] = [
  { ...DOLLAR, name: 'US dollar' },
  offered('AUD', 'Australian dollar', '$#'),
  offered('BDT', 'Bangladeshi taka', 'Tk #', 'taka/taka', 'paisa/paisa', LAKHS),
  offered('BRL', 'Brazilian real', 'R$#', 'real/reais', 'centavo'),
  offered('GBP', 'British pound', '£#', 'pound', 'penny/pence'),
  offered('CAD', 'Canadian dollar', '$#'),
  offered('CNY', 'Chinese yuan', '¥#', 'yuan/yuan', 'fen/fen'),
  offered('CZK', 'Czech koruna', '# Kč', 'koruna', 'heller', SPACED),
  offered('DKK', 'Danish krone', '# kr', 'krone/kroner', 'hundredth', SPACED),
  offered('AED', 'Emirati dirham', 'Dh #', 'dirham', 'fils/fils'),
  offered('EUR', 'Euro', '€#', 'euro'),
  offered('HKD', 'Hong Kong dollar', 'HK$#'),
  offered('INR', 'Indian rupee', '₹#', 'rupee', 'paisa/paise', LAKHS),
  offered('IDR', 'Indonesian rupiah', 'Rp#', 'rupiah/rupiah', 'sen/sen'),
  offered('JMD', 'Jamaican dollar', 'J$#'),
  offered('KES', 'Kenyan shilling', 'KSh #', 'shilling'),
  offered('MYR', 'Malaysian ringgit', 'RM#', 'ringgit/ringgit', 'sen/sen'),
  offered('MXN', 'Mexican peso', '$#', 'peso', 'centavo'),
  offered('MAD', 'Moroccan dirham', '# Dh', 'dirham', 'centime', SPACED),
  offered('NPR', 'Nepalese rupee', 'Rs #', 'rupee', 'paisa/paisa', LAKHS),
  offered('NZD', 'New Zealand dollar', '$#'),
  offered('NGN', 'Nigerian naira', '₦#', 'naira/naira', 'kobo/kobo'),
  offered('NOK', 'Norwegian krone', '# kr', 'krone/kroner', 'hundredth', SPACED),
  offered('PKR', 'Pakistani rupee', 'Rs #', 'rupee', 'paisa/paisa'),
  offered('PHP', 'Philippine peso', '₱#', 'peso', 'centavo'),
  offered('PLN', 'Polish złoty', '# zł', 'złoty', 'grosz/groszy', SPACED),
  offered('SGD', 'Singapore dollar', 'S$#'),
  offered('ZAR', 'South African rand', 'R#', 'rand/rand', 'cent', SPACED),
  offered('LKR', 'Sri Lankan rupee', 'Rs #', 'rupee'),
  offered('SEK', 'Swedish krona', '# kr', 'krona/kronor', 'hundredth', SPACED),
  offered('CHF', 'Swiss franc', 'CHF #', 'franc', 'centime', { separator: '’' }),
  offered('TWD', 'Taiwan dollar', 'NT$#'),
  offered('TTD', 'Trinidad and Tobago dollar', 'TT$#'),
  offered(NO_SIGN, 'No sign', '#', 'unit', 'hundredth'),
];

export function currencyCoded(code: string): OfferedCurrency | undefined {
  const wanted = code
    .trim()
    .toUpperCase()
    .replace(/^NONE$/, NO_SIGN);
  return CURRENCIES.find((each) => each.code === wanted);
}

/** The characters beyond ASCII in the signs. */
export const SIGN_CHARACTERS = [...new Set(CURRENCIES.flatMap(({ sign }) => sign).join(''))]
  .filter((character) => character > SPACE)
  .join('');

/** What a shared sign or name most often means. */
const USUAL = ['USD', 'INR', 'SEK', 'AED', 'MXN'];

/** The currencies that a typed mark could mean, likeliest first. A code starts with its country, as "en-PK" ends. */
export function currenciesMarked(mark: string, languages: readonly string[] = []): OfferedCurrency[] {
  const rank = ({ code }: Currency): number =>
    languages.some((tag) => tag.toUpperCase().endsWith(`-${code.slice(0, 2)}`))
      ? 2
      : Number(USUAL.includes(code));
  return CURRENCIES.filter((each) => isMarkOf(each, mark)).sort((a, b) => rank(b) - rank(a));
}
