import type { Notated } from '../kit/subjects/notations/usage';
import { readBuilt } from './plugins/built-site';

// A notation's file is a classic script, which a sandboxed frame can load where it could not fetch JSON.
const START = 'document.currentScript.dataset.notated=';

export const notationFile = (notated: Notated | null): string =>
  START + JSON.stringify(JSON.stringify(notated));

/** The markup in each of the built files, with the name of its example or sheet. */
export async function notatedMarkup(site: string): Promise<{ id: string; markup: string }[]> {
  return [...(await readBuilt(site, 'notation/*/*.js'))].map(([path, file]) => {
    const notated: Notated | null = JSON.parse(JSON.parse(file.slice(START.length)));
    return {
      id: path.replace(/.*[\\/]|\.js$/g, ''),
      markup: Object.values(notated?.templates ?? {}).join(''),
    };
  });
}
