import bcd from '@mdn/browser-compat-data' with { type: 'json' };

export { bcd };

export const OLDEST = '15.4';

const isAtMostOldest = (version) =>
  typeof version === 'string' && version.replace('≤', '').localeCompare(OLDEST, 'en', { numeric: true }) <= 0;

/** Whether MDN's entry says that the oldest Safari has the feature, on a Mac or an iPhone, under its own name. */
export function isSupported(entry) {
  const { safari, safari_ios } = entry.__compat.support;
  return [safari, safari_ios]
    .flat()
    .some(
      (way) =>
        way &&
        !way.prefix &&
        !way.alternative_name &&
        !way.flags &&
        isAtMostOldest(way.version_added) &&
        !isAtMostOldest(way.version_removed),
    );
}

/** Such as "needs Safari 16". */
export function needs(entry) {
  const version = [entry.__compat.support.safari].flat()[0].version_added;
  return /\d/.test(version) ? `needs Safari ${version}` : 'is in no Safari';
}

/** The features directly below one of MDN's entries, by name. */
export const below = (entry) => Object.entries(entry ?? {}).filter(([name]) => name !== '__compat');

/** Of some [name, entry] pairs, the names that the oldest Safari has in none of their meanings. */
export function missingNames(pairs) {
  const known = pairs.filter(([, entry]) => entry.__compat);
  const supported = new Set(known.filter(([, entry]) => isSupported(entry)).map(([name]) => name));
  return new Map(known.filter(([name]) => !supported.has(name)));
}
