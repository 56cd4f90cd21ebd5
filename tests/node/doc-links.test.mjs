import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';

const ROOT = path.resolve(import.meta.dirname, '../..');
const PAGES = fs
  .readdirSync(path.join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md');

const proseOf = (page) =>
  fs.readFileSync(path.join(ROOT, page), 'utf8').replace(/```[^]*?```/g, '');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  const counts = new Map();
  return [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) => {
    const slug = heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count > 0 ? `${slug}-${count}` : slug;
  });
}

const anchors = new Map(PAGES.map((page) => [page, anchorsOf(page)]));
const links = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].map(
    ([, file, anchor]) => ({
      page,
      target: file ? path.posix.join(path.dirname(page), file) : page,
      anchor,
    }),
  ),
);

test('every link in the docs leads to a file, and to a heading in it', () => {
  const broken = links.filter(({ target, anchor }) =>
    anchor
      ? !anchors.get(target)?.includes(anchor)
      : !fs.existsSync(path.join(ROOT, target)),
  );
  assert.deepEqual(broken, []);
});

test('another page links to each page', () => {
  const isLinked = (name) =>
    links.some(({ page, target }) => target === name && page !== name);
  const lost = PAGES.filter((name) => name !== 'README.md' && !isLinked(name));
  assert.deepEqual(lost, []);
});
