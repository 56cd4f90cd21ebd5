import { sourceOf } from '../../core/config/layer-source';
import type { Group, Source } from '../../core/config/normal-form';
import { fill } from '../../core/session/strings';
import { textOf, type Dictionary } from '../../lib/support/objects';
import type { PanelStrings } from './strings';

/** A run of text, which may be a link. */
export interface Phrase {
  text: string;
  url?: string;
}

const UNSEEN = new Set(['script', 'style', 'noscript', 'iframe', 'title']);
const META_KEYS = [
  'attribution',
  'description',
  'url',
  'data_date',
  'updated_at',
];
const SEPARATOR: Phrase = { text: ' · ' };

/** The address, if it is an absolute http(s) one. */
export function webUrl(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    const { protocol, href } = new URL(value);
    return /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether a group has a description, a link or credits to show. It parses no
 * HTML, as every row calls it.
 */
export function hasAbout(
  group: Group,
  shared: ReadonlyMap<string, Source>,
): boolean {
  const credits = (meta: Dictionary | undefined): boolean =>
    META_KEYS.some((key) => meta?.[key]);
  return Boolean(
    group.legend.tooltip ||
    webUrl(group.legend.infolink) ||
    credits(group.meta) ||
    sourcesOf(group, shared).some(
      ({ spec, meta }) => spec['attribution'] || credits(meta),
    ),
  );
}

/** A line for each distinct credit of a group and of the sources that it draws. */
export function creditsOf(
  group: Group,
  shared: ReadonlyMap<string, Source>,
  words: PanelStrings,
): Phrase[][] {
  const lines = [
    ...sourcesOf(group, shared).flatMap(({ spec, meta }) => [
      phrasesInHtml(spec['attribution']),
      ...linesInMeta(meta, words),
    ]),
    ...linesInMeta(group.meta, words),
  ].filter((line) => line.some(({ text }) => text.trim()));
  return [
    ...new Map(lines.map((line) => [JSON.stringify(line), line])).values(),
  ];
}

function sourcesOf(
  group: Group,
  shared: ReadonlyMap<string, Source>,
): Source[] {
  const used = group.layers.flatMap(
    (layer) => sourceOf(layer, group, shared) ?? [],
  );
  return [...new Set([...used, ...group.sources.values()])];
}

function linesInMeta(
  meta: Dictionary | undefined = {},
  words: PanelStrings,
): Phrase[][] {
  const description = textOf(meta['description']);
  const [first, ...others] = [meta['url']]
    .flat()
    .flatMap((url) => webUrl(url) ?? []);
  const link = (url: string): Phrase => ({ text: new URL(url).host, url });
  const dated = (text: string, date: unknown): Phrase | undefined =>
    typeof date === 'number' || textOf(date)
      ? { text: fill(text, { date: date as string | number }) }
      : undefined;

  const phrases = [
    description ? { text: description, url: first } : first && link(first),
    ...others.map(link),
    dated(words.panelDataDate, meta['data_date']),
    dated(words.panelUpdated, meta['updated_at']),
  ].flatMap((phrase) => (phrase ? [SEPARATOR, phrase] : []));
  return [phrasesInHtml(meta['attribution']), phrases.slice(1)];
}

/** A parsed document runs no script and fetches nothing, and none of it reaches the page. */
function phrasesInHtml(html: unknown): Phrase[] {
  if (typeof html !== 'string') return [];
  return phrasesIn(new DOMParser().parseFromString(html, 'text/html').body);
}

function phrasesIn(node: Node): Phrase[] {
  if (node instanceof Text) return [{ text: node.data }];
  if (!(node instanceof Element) || UNSEEN.has(node.localName)) return [];
  if (node.localName === 'br') return [{ text: ' ' }];

  const inner = [...node.childNodes].flatMap(phrasesIn);
  const url = node.localName === 'a' && webUrl(node.getAttribute('href'));
  const text = inner.map(({ text }) => text).join('');
  return url && text.trim() ? [{ text, url }] : inner;
}
