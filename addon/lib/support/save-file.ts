/** Browsers read a download's address some time after the click. */
const DOWNLOAD_MS = 60_000;

/** Hands a file to the browser, as a download. */
export function saveFile(blob: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}
