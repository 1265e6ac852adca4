import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';

// A record is what a release has promised. It is a file in tests/fixtures/, together with any file of the same name and
// form in a lesson's tests folder.

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const filesOf = (name) => [`tests/fixtures/${name}`, ...globSync(`tests/topics/*/${name}`).sort()];

/** A record that is a list. */
export const listedIn = (name) => filesOf(name).flatMap(read);

/**
 * A record of entries by key. `section` names the part of each file that holds them, if that is not all of it.
 * `required` gives the slug of the lesson for each key that must be there.
 */
export function recordIn(name, { section, required = {} } = {}) {
  const entriesOf = (json) => (section ? json[section] : json);
  const entries = {};
  const homes = new Map();
  for (const file of filesOf(name)) {
    for (const [key, entry] of Object.entries(entriesOf(read(file)))) {
      if (homes.has(key)) throw new Error(`${file}: "${key}" is already on record in ${homes.get(key)}.`);
      entries[key] = entry;
      homes.set(key, file);
    }
  }
  if (process.env.FREEZE) {
    for (const key of Object.keys(required).filter((key) => !homes.has(key))) {
      entries[key] = null;
      homes.set(key, `tests/topics/${required[key]}/${name}`);
    }
  }

  /** The entry for `key`. With FREEZE=1, one that is null or missing becomes `today`, once. None is ever rewritten. */
  function promised(key, today) {
    if (process.env.FREEZE && entries[key] === null) {
      const file = homes.get(key);
      const json = existsSync(file) ? read(file) : {};
      entriesOf(json)[key] = entries[key] = today;
      writeFileSync(file, `${JSON.stringify(json, null, 2)}\n`);
    }
    return entries[key];
  }

  return { entries, promised };
}

export const HOW_TO_FREEZE =
  'to put a new one on record in its lesson’s folder, run this file once with FREEZE=1';
