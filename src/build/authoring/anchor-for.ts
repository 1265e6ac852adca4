/** An id by which the search can lead to a titled block. `kind` keeps it apart from the ids of headings. */
export function anchorFor(kind: string, title: string): string {
  const words = title
    .toLowerCase()
    .replaceAll('’', '')
    .match(/[\p{L}\d]+/gu);
  return [kind, ...(words ?? [])].join('-');
}
