/** A path from the site's root, such as "/faq/", under the base path that the site was built for. */
export function sitePath(path: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, '') + path;
}
