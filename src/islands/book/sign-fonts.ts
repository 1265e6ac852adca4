import italic from '@fontsource/source-serif-4/files/source-serif-4-latin-ext-400-italic.woff2?url';
import regular from '@fontsource/source-serif-4/files/source-serif-4-latin-ext-400-normal.woff2?url';
import bold from '@fontsource/source-serif-4/files/source-serif-4-latin-ext-600-normal.woff2?url';
import { SIGN_CHARACTERS } from '../../numbers/currencies';

const FACES: [family: string, url: string, descriptors: FontFaceDescriptors][] = [
  ['Source Serif 4', regular, {}],
  ['Source Serif 4', italic, { style: 'italic' }],
  ['Source Serif 4', bold, { weight: '600' }],
  ['KaTeX_Main', regular, {}],
];

/** Adds ₹, ł and the like to the text and formula fonts. The build cuts these files down to the signs. */
export function addSignFonts(): void {
  const unicodeRange = [...SIGN_CHARACTERS]
    // The text font has these already.
    .filter((character) => character > 'ÿ' && character !== '€')
    .map((character) => `U+${character.charCodeAt(0).toString(16)}`)
    .join();
  for (const [family, url, descriptors] of FACES)
    document.fonts.add(
      new FontFace(family, `url("${url}")`, { ...descriptors, unicodeRange, display: 'swap' }),
    );
}
