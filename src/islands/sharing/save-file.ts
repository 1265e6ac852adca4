export function saveFile(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the address only after the reader confirms the download.
  setTimeout(() => URL.revokeObjectURL(href), 120_000);
}
