import { withScope } from '../scope';
import Figure from './Figure.astro';
import Fixed from './Fixed.astro';
import Fold from './Fold.astro';
import Link from './Link.astro';
import Note from './Note.astro';
import Term from './Term.astro';

/** What an author can write in any MDX file. */
export function proseComponents(file: string): Record<string, unknown> {
  return { a: Link, Fixed, Fold, Note, ...withScope({ Figure, Term }, { file }) };
}
