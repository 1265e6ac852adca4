/** Files from `import.meta.glob`, by the name of one folder in their path. A Map, because a link supplies the name. */
function byFolder<File>(files: Record<string, File>, depth: number): Map<string, File> {
  return new Map(Object.entries(files).map(([path, file]) => [path.split('/')[depth] ?? '', file]));
}

/** For paths that begin `../topics/<slug>/`. */
export const bySlug = <File>(files: Record<string, File>): Map<string, File> => byFolder(files, 2);

/** For paths that begin `../topics/<slug>/<id>/`. */
export const byExample = <File>(files: Record<string, File>): Map<string, File> => byFolder(files, 3);
