import { type UnzipFileInfo, unzipSync } from 'fflate';
import { decoded } from './bytes';

export interface Member {
  name: string;
  /** Its place in the zip, since two may have one name. */
  place: number;
  /** Unpacked, as the zip declares it. No more than this is ever made. */
  size: number;
}

/** Folders, and what macOS, Windows and Word leave in them. */
const LITTER = /\/$|^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini|~\$[^/]*)$/;

function unzipWhere(
  zip: Uint8Array,
  isWanted: (info: UnzipFileInfo, place: number) => boolean,
): Record<string, Uint8Array> | undefined {
  let place = 0;
  try {
    // A Mac writes names in UTF-8 without saying so.
    return unzipSync(zip, { filter: (info) => isWanted(info, place++), filenameDecoder: decoded });
  } catch {
    return undefined;
  }
}

/** Unpacks nothing. Undefined if the zip is damaged. */
export function membersOf(zip: Uint8Array): Member[] | undefined {
  const members: Member[] = [];
  const listed = unzipWhere(zip, ({ name, compression, size, originalSize }, place) => {
    if (!LITTER.test(name)) members.push({ name, place, size: compression ? originalSize : size });
    return false;
  });
  return listed && members;
}

/** Each member's content, or undefined where it cannot be unpacked. */
export function contentsOf(zip: Uint8Array, members: Member[]): (Uint8Array | undefined)[] {
  const places = new Set(members.map(({ place }) => place));
  const isDistinct = new Set(members.map(({ name }) => name)).size === members.length;
  const files = isDistinct ? unzipWhere(zip, (_, place) => places.has(place)) : undefined;
  if (files || members.length === 1) return members.map(({ name }) => files?.[name]);
  // One bad member fails the whole call, so it is closed in on by halves.
  const half = members.length >> 1;
  return [members.slice(0, half), members.slice(half)].flatMap((some) => contentsOf(zip, some));
}

const OFFICE_TEXT =
  /^(word\/(document|comments|footnotes|endnotes|header|footer)\d*|xl\/(sharedStrings|comments\d*|worksheets\/\w+)|ppt\/slides\/\w+)\.xml$/;

/** The members that hold the words of a Microsoft Office or OpenDocument file. Any other zip has none. */
export function documentParts(members: Member[]): Member[] {
  const isOpenDocument = members.some(({ name }) => name === 'mimetype');
  return members.filter(({ name }) => (isOpenDocument ? name === 'content.xml' : OFFICE_TEXT.test(name)));
}

export const hasPictures = (members: Member[]): boolean =>
  members.some(({ name }) => /^((word|xl|ppt)\/media|Pictures)\//.test(name));

/** Pages, Numbers or Keynote. */
export const isAppleDocument = (members: Member[]): boolean =>
  members.some(({ name }) => name === 'Index/Document.iwa');
