// Checks the types of the project and of the examples in the docs, in one run of
// the compiler. Examples in JavaScript or Handlebars are only parsed.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as prettier from 'prettier';
import { blocksIn, moduleFor, valuesExportedBy } from './lib/examples.mjs';

process.chdir(path.dirname(import.meta.dirname));

const OUT = 'tmp/examples';
/** Each of its examples must be refused, which shows that the check works. */
const WRONG = 'tests/docs/wrong-examples.md';
const PAGES = [
  'README.md',
  ...fs
    .readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  WRONG,
];
const COMPILED = ['ts', 'gts'];
const PARSERS = { js: 'acorn', hbs: 'glimmer' };
/** What an example may use without importing it. */
const SCOPE = [
  'addon/index.ts',
  'addon-test-support/index.ts',
  'tests/docs/scope.ts',
];

const read = (file) => fs.readFileSync(file, 'utf8');

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** Writes the examples as a project that also has all of ours. Returns them by file. */
function writeProject(examples) {
  const scope = new Map(
    SCOPE.flatMap((file) =>
      valuesExportedBy(read(file)).map((name) => [
        name,
        `../../../${file.replace(/\.ts$/, '')}`,
      ]),
    ),
  );
  fs.rmSync(OUT, { recursive: true, force: true });

  const byFile = new Map();
  for (const example of examples) {
    const { file, text } = moduleFor(example, scope);
    const target = `${OUT}/${path.basename(example.page, '.md')}/${file}`;
    if (byFile.has(target)) throw new Error(`${example.page} repeats ${file}.`);
    byFile.set(target, example);
    write(target, text);
  }

  const ours = JSON.parse(read('tsconfig.json')).include;
  const include = ['.', ...ours.map((folder) => `../../${folder}`)];
  const config = { extends: '../../tsconfig.json', include };
  write(`${OUT}/tsconfig.json`, JSON.stringify(config));
  return byFile;
}

function typeProblems(examples) {
  const byFile = writeProject(examples);
  const compiler = import.meta.resolve('@glint/ember-tsc/bin/ember-tsc');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [fileURLToPath(compiler), '--project', OUT, '--pretty', 'false'],
    { encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0 && !stdout) throw new Error(`ember-tsc failed. ${stderr}`);

  return (stdout.match(/^\S.*(\n .*)*/gm) ?? []).map((text) => {
    const [, file, line, rest] = /^(.+?)\((\d+),\d+\)([^]*)/.exec(text) ?? [];
    const example = byFile.get(file);
    return { example, text: example ? `${example.page}:${line}${rest}` : text };
  });
}

async function syntaxProblems(examples) {
  const problems = [];
  for (const example of examples) {
    const { page, line, language, code } = example;
    try {
      await prettier.format(code, { parser: PARSERS[language] });
    } catch (error) {
      problems.push({ example, text: `${page}:${line}: ${error.message}` });
    }
  }
  return problems;
}

const blocks = PAGES.flatMap((page) =>
  blocksIn(read(page)).map((block) => ({ page, ...block })),
);
const compiled = blocks.filter(({ language }) => COMPILED.includes(language));
const parsed = blocks.filter(({ language }) => language in PARSERS);
const problems = [...(await syntaxProblems(parsed)), ...typeProblems(compiled)];

const real = problems.filter(({ example }) => example?.page !== WRONG);
const missed = blocks
  .filter(({ page }) => page === WRONG)
  .filter((block) => !problems.some(({ example }) => example === block))
  .map(({ line }) => ({ text: `${WRONG}:${line}: was not refused.` }));

// One syntax error stops the compiler before it looks at any type.
const failures = real.length > 0 ? real : missed;
for (const { text } of failures) console.error(text);
process.exitCode = failures.length > 0 ? 1 : 0;
