const ZIP_MODULE = '/write-excel-file/modules/zip/zipToArrayBuffer.js';

/**
 * write-excel-file compresses a large sheet in a worker made from a blob, which the content security policy
 * does not allow. Workbooks are already made in a worker, so the library's own blocking version will do.
 */
export const zipInPlace = {
  name: 'zip-in-place',
  load: (id: string): string | undefined =>
    id.endsWith(ZIP_MODULE)
      ? "import zip from './zipToArrayBufferSync.js'; export default async (files) => zip(files);"
      : undefined,
  generateBundle(this: { getModuleIds(): Iterable<string> }): void {
    const library = [...this.getModuleIds()].filter((id) => id.includes('/write-excel-file/'));
    if (library.length && !library.some((id) => id.endsWith(ZIP_MODULE)))
      throw new Error(`Found write-excel-file without ${ZIP_MODULE}; expected that module, to replace it.`);
  },
};
