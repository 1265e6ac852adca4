const NUMBER = /(\d[\d,]*(?:\.\d+)?)(…?)(%?)/g;

const lastPlace = (digits, percent) => 10 ** -((digits.split('.')[1]?.length ?? 0) + (percent ? 2 : 0));

/** The side's value, with the `moved`th number larger by one in its last place if it ends in an ellipsis. */
function valueOf(side, moved = -1) {
  let index = 0;
  const code = side
    .replaceAll('$', '')
    .replace(NUMBER, (_, digits, cut, percent) => {
      const value = Number(digits.replaceAll(',', '')) / (percent ? 100 : 1);
      return `(${value + (index++ === moved && cut ? lastPlace(digits, percent) : 0)})`;
    })
    .replaceAll('×', '*')
    .replaceAll('÷', '/')
    .replaceAll('−', '-')
    .replaceAll('^', '**');
  if (/[^\d\s.e+\-*/()]/.test(code)) throw new Error(`"${side}" is not arithmetic.`);
  return new Function(`return ${code}`)();
}

/** Whether a diagram's sum is true as printed: an operand is exact or ends in an ellipsis, and the last figure may be rounded. */
export function isTrueSum(sum) {
  // Figures too large to print in full are shown as "about …".
  if (/about|≈|10[⁰¹²³⁴-⁹]/.test(sum)) return true;
  const sides = sum.split('=');
  const [, digits, , percent] = [...sides.at(-1).matchAll(NUMBER)].at(-1);
  const result = valueOf(sides.at(-1));
  return sides.slice(0, -1).every((side) => {
    const value = valueOf(side);
    const slack = [...side.matchAll(NUMBER)].reduce(
      (all, _, index) => all + Math.abs(valueOf(side, index) - value),
      0,
    );
    const size = Math.max(
      Math.abs(value),
      ...[...side.matchAll(NUMBER)].map(([, each]) => Number(each.replaceAll(',', ''))),
    );
    return Math.abs(value - result) <= slack + lastPlace(digits, percent) * 0.501 + size * 1e-11;
  });
}
