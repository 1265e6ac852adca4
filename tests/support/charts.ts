/** The heights of a series, from left to right. */
export const heightsOf = ({ points }) => points.map(([, y]) => y);

/** The heights of the series of that name. */
export const heightsNamed = ({ series }, name) => heightsOf(series.find((each) => each.name === name));
