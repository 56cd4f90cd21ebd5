// Writes the entries of api-reader.mjs as Markdown.

const NOTICE = '<!-- Made by `npm run docs`. Change the source, not this. -->';
const PAGES = {
  components: { title: 'Components', kinds: ['component', 'helper'] },
  functions: {
    title: 'Functions and services',
    kinds: ['function', 'service'],
  },
  types: { title: 'Types', kinds: ['type'] },
};
const GROUPS = {
  component: 'Components',
  helper: 'Helpers',
  function: 'Functions',
  service: 'Services',
  type: 'Types and classes',
};

/** The text of each page, by its path under docs/. */
export function apiPages(entries, modules) {
  const sorted = entries.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const pages = Object.entries(PAGES).map(([name, { title, kinds }]) => ({
    file: `${name}.md`,
    title,
    listed: sorted.filter(({ kind }) => kinds.includes(kind)),
  }));
  const addresses = new Map(pages.flatMap(addressesOn));

  return Object.fromEntries([
    ['api.md', indexPage(sorted, modules, addresses)],
    ...pages.map(({ file, title, listed }) => [
      `api/${file}`,
      page(title, [
        'Part of the [API reference](../api.md).',
        ...listed.flatMap((entry) => section(entry, addresses)),
      ]),
    ]),
  ]);
}

/** As on GitHub, a repeated heading gets a number. */
function addressesOn({ file, listed }) {
  const slugs = listed.map(({ name }) => name.toLowerCase());
  return listed.map((entry, index) => {
    const repeats = slugs.slice(0, index).filter((s) => s === slugs[index]);
    const suffix = repeats.length > 0 ? `-${repeats.length}` : '';
    return [entry, `${file}#${slugs[index]}${suffix}`];
  });
}

function page(title, paragraphs) {
  return `${[NOTICE, `# ${title}`, ...paragraphs].filter(Boolean).join('\n\n')}\n`;
}

function indexPage(entries, modules, addresses) {
  const link = (entry) => `[${titleOf(entry)}](api/${addresses.get(entry)})`;
  const lineFor = (module, [kind, label]) => {
    const found = entries.filter(
      (entry) => entry.kind === kind && entry.from.includes(module),
    );
    return found.length > 0 && `**${label}:** ${found.map(link).join(', ')}`;
  };
  return page('API reference', [
    'Every export, with its types and their comments. A `?` marks what is optional. The pages also have the components that are only yielded, and the types that an export mentions.',
    ...modules.flatMap((module) => [
      `## \`${module}\``,
      ...Object.entries(GROUPS).map((group) => lineFor(module, group)),
    ]),
  ]);
}

function titleOf({ name, kind }) {
  return kind === 'component' ? `\`<${name}>\`` : `\`${name}\``;
}

function section(entry, addresses) {
  const { doc, element, bases = [], blocksDoc, code, tables = {} } = entry;
  const inline = (parts) => inlineCode(parts, addresses);
  const facts = [
    originOf(entry),
    element && `Attributes go to its ${inline(element)}.`,
    bases.length > 0 && `Extends ${bases.map(inline).join(', ')}.`,
  ];
  return [
    `## ${titleOf(entry)}`,
    doc,
    facts.filter(Boolean).join(' '),
    ...(code ? codeBlock(code, entry, addresses) : []),
    ...Object.entries(tables).map(([head, rows]) => table(head, rows, inline)),
    blocksDoc,
  ];
}

function originOf({ from, kind, injectedAs }) {
  if (injectedAs)
    return `The \`${injectedAs}\` service. Only its type is exported.`;
  if (from.length > 0)
    return `From ${from.map((module) => `\`${module}\``).join(' or ')}.`;
  return kind === 'component' ? 'Yielded, not exported.' : 'Not exported.';
}

function codeBlock(parts, own, addresses) {
  const text = parts.map((part) => part.text ?? part).join('');
  const links = [...new Set(parts.map(({ entry }) => entry))]
    .filter((entry) => entry && entry !== own)
    .map((entry) => `[${titleOf(entry)}](${addresses.get(entry)})`);
  return [
    `\`\`\`ts\n${text.replace(/^export (default )?/, '')}\n\`\`\``,
    links.length > 0 && `See ${links.join(', ')}.`,
  ];
}

function table(head, members, inline) {
  if (members.length === 0) return undefined;
  const second = { Block: 'Yields', Key: 'Default' }[head] ?? 'Type';
  const rows = [
    [head, second, 'Meaning'],
    ['---', '---', '---'],
    ...members.map(({ name, isOptional, type, doc }) => [
      `\`${name}${isOptional ? '?' : ''}\``,
      type.join('') === '[]' ? 'Nothing' : inline(type),
      doc.replace(/\s+/g, ' ').replaceAll('|', '\\|'),
    ]),
  ];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** On one line. It is HTML, as a Markdown code span cannot hold a link. */
function inlineCode(parts, addresses) {
  const text = parts
    .map((part) =>
      part.entry
        ? `[${part.text}](${addresses.get(part.entry)})`
        : escaped(onOneLine(part)),
    )
    .join('');
  return `<code>${text.replace(/^\\\| /, '')}</code>`;
}

function onOneLine(code) {
  return code
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/(?<=[(<[])\s+|,?\s*\n\s*(?=[)>\]])/g, '')
    .replace(/;\s+}/g, ' }')
    .replace(/\s+/g, ' ');
}

const escaped = (text) => text.replace(/[\\<[|*_`]/g, '\\$&');
