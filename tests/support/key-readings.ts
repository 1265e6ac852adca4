// Ways to read a financial calculator’s answer as one of an example’s results.

export const size = (answer) => answer.abs();
export const asApy = (balance) => balance.div(10000).minus(1);
export const solved = (answer, { solve }, { py }) =>
  solve === 'years' ? answer.div(py) : solve === 'rate' || solve === 'yield' ? answer : answer.abs();
