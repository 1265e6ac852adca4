/** The full stop that ends a sentence after `text`, unless it has its own, as "Sam Lee Jr." does. */
export const stopAfter = (text: string): string => (/[.?!…][”’)]?$/.test(text) ? '' : '.');

export const withStop = (text: string): string => text + stopAfter(text);
