const link = (inputs) => inputs.replace(/(^|&)/g, '$1calculator.');

export default {
  own: link('principal=7300&rate=6&years=8'),
  blanks: { sinking: { right: (15000 * 0.03) / (1.03 ** 16 - 1), slip: 15000 / 16 } },
  odd: [
    'principal=730&rate=0&years=0.5',
    'rate=-3&years=2.25&deposit=40&timing=start',
    'principal=999999999&rate=40&years=100&deposits=52&frequency=continuous',
    'principal=0&years=0',
    'solve=deposit&principal=0&deposits=12',
    'solve=principal&deposit=75',
    'solve=rate&deposit=75',
    'solve=years&given=interest',
  ].map(link),
};
