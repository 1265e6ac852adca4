let count = 0;

/** For an element that another refers to. No link may rely on it. */
export const uniqueId = (prefix: string): string => `${prefix}-${(count += 1)}`;
