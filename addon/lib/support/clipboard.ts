/**
 * Copies text and resolves to whether that worked. An insecure page has no
 * clipboard, and a browser may refuse on any page.
 */
export async function copyText(
  text: string | Promise<string>,
): Promise<boolean> {
  const type = 'text/plain';
  try {
    if (typeof text === 'string' || typeof ClipboardItem === 'undefined') {
      await navigator.clipboard.writeText(await text);
    } else {
      // Safari allows a write only during the click, but takes a promise.
      const blob = text.then((whole) => new Blob([whole], { type }));
      await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    }
    return true;
  } catch {
    return false;
  }
}
