import { withBook } from '../../kit/example/book';
import { sitePath } from '../runtime/site-path';

/** A link to hand on, with the teacher's currency and notation. Its lists stay readable. */
export function pageLink(path: string): string {
  return withBook(new URL(sitePath(path), location.href))
    .href.replaceAll('%2C', ',')
    .replaceAll('%2F', '/');
}
