import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { setupDemo } from './helpers/demo.mjs';

const visitorFor = setupDemo();

test('the atlas is saved as a PDF that links back to it', async (t) => {
  const { open } = await visitorFor(t);
  const page = await open('/?earthquakes=false');
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await page.getByLabel('Resolution').selectOption('96');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save PDF' }).click(),
  ]);
  assert.equal(download.suggestedFilename(), 'Atlas.pdf');

  const data = new Uint8Array(await readFile(await download.path()));
  const file = await getDocument({ data, verbosity: 0 }).promise;
  const first = await file.getPage(1);
  const { items } = await first.getTextContent();
  assert.match(items.map(({ str }) => str).join(' '), /Atlas.*Natural Earth/);
  const [link] = await first.getAnnotations();
  assert.match(link.url, /earthquakes=false/);
  await file.destroy();
});
