import { workAuthored } from './built-example';

/** What an example's page takes besides its inputs. */
const VIEWS = ['present', 'reveal', 'small'];

/** Fails the build for a link to an example or a lesson that has inputs which it would ignore or refuse. */
export function expectLinked(href: string, file: string): void {
  const { pathname, searchParams } = new URL(href, 'https://site.invalid');
  const [, section, page = ''] = pathname.split('/');
  const given = [...searchParams].filter(([name]) => !VIEWS.includes(name));
  if (!given.length) return;
  if (section === 'examples' || section === 'embed') workAuthored(page, Object.fromEntries(given), file);
  if (section !== 'lessons') return;
  for (const id of new Set(given.map(([name]) => name.split('.')[0] ?? ''))) {
    const own = given.flatMap(([name, text]) =>
      name.startsWith(`${id}.`) ? [[name.slice(id.length + 1), text]] : [],
    );
    workAuthored(id, Object.fromEntries(own), file);
  }
}
