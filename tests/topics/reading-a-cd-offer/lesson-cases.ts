const link = (inputs) => inputs.replace(/(^|&)/g, '$1bank-cd.');

export default {
  own: link('principal=23000&rate=5.2&term=540d&held=200d&forfeit=120d'),
  blanks: {
    'short-interest': { right: 23000 * (1.052 ** (100 / 365) - 1), slip: 23000 * 0.052 },
    charge: { right: (46000 * (Math.sqrt(1.052) - 1) * 120) / 365, slip: (1196 * 120) / 365 },
  },
  odd: [
    'rate=0&term=1d',
    'rate=-3&term=100d&held=10d&quoted=rate&frequency=12',
    'principal=999999999&rate=40&term=1200m&forfeit=120m',
    'principal=0&held=0d&forfeit=0d',
  ].map(link),
};
