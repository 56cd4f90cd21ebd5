import fs from 'node:fs';
import path from 'node:path';
import { ADDON, read, write } from './files.mjs';
import { pagesFor, RENTS, STYLES } from './pages.mjs';

const CONFIG_PROOF = `import { defineLayer } from 'ember-jane-maps';

// @ts-expect-error: a fill layer has no line-width
defineLayer({ id: 'a', type: 'fill', paint: { 'line-width': 1 } });
`;

const TEMPLATE_PROOF = `import { JaneMap } from 'ember-jane-maps';

<template>
  {{! @glint-expect-error: @url is a boolean or text }}
  <JaneMap @url={{1}} />
</template>
`;

/** Writes the little that a user writes by hand. */
export function writePages(app, options) {
  const { language, templates } = options;
  const filesOf = templates === 'hbs' ? classicFiles : templateTagFiles;
  const pages = pagesFor(options);
  const files = {
    ...readmeFiles(options),
    'app/styles/app.css': STYLES,
    'public/rents.csv': RENTS,
  };
  for (const [route, page] of Object.entries(pages))
    Object.assign(files, filesOf(route, page));

  fs.rmSync(path.join(app, `app/templates/application.g${language}`), {
    force: true,
  });
  if (language === 'ts') {
    files['app/config-proof.ts'] = CONFIG_PROOF;
    if (templates === 'tag') files['app/template-proof.gts'] = TEMPLATE_PROOF;
  }

  const router = ['app/router.ts', 'app/router.js'].find((file) =>
    fs.existsSync(path.join(app, file)),
  );
  const routes = ['readme', ...Object.keys(pages)]
    .filter((name) => name !== 'index')
    .map((name) => `this.route('${name}');`)
    .join('\n');
  files[router] = read(app, router).replace(
    /Router\.map[^]*/,
    `Router.map(function () {\n${routes}\n});\n`,
  );

  for (const [file, text] of Object.entries(files)) write(app, file, text);
}

/** The first example in this language on a page of the docs. */
export const firstBlockOf = (file, kind) =>
  new RegExp(`\`\`\`${kind}\\n([^]*?)\`\`\``).exec(read(ADDON, file))[1];

/** The first map, exactly as the README has it or, for .hbs, as docs/install.md does. */
function readmeFiles({ language, templates }) {
  return templates === 'hbs'
    ? {
        'app/controllers/readme.js': firstBlockOf('docs/install.md', 'js'),
        'app/templates/readme.hbs': firstBlockOf('docs/install.md', 'hbs'),
      }
    : {
        [`app/templates/readme.g${language}`]: firstBlockOf('README.md', 'gts'),
      };
}

function templateTagFiles(route, page) {
  const { imports = '', template } = page;
  return {
    [`app/templates/${route}.gjs`]: `import { ${componentsIn(template)} } from 'ember-jane-maps';
${imports}

${assignmentsOf(page, 'const ')}

<template>${template.replaceAll('this.', '')}</template>`,
  };
}

/** Uses the global names, and gives one to each component that has none. */
function classicFiles(route, page) {
  const { imports = '', template } = page;
  const files = {
    [`app/controllers/${route}.js`]: `import Controller from '@ember/controller';
${imports}

export default class PageController extends Controller {
${assignmentsOf(page, '  ')}
}`,
    [`app/templates/${route}.hbs`]: template,
  };
  for (const name of componentsIn(template)) {
    const file = `app/components/${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}.js`;
    if (!fs.existsSync(path.join(ADDON, file)))
      files[file] = `export { ${name} as default } from 'ember-jane-maps';`;
  }
  return files;
}

function assignmentsOf({ data = {}, code = {} }, prefix) {
  return [
    ...Object.entries(data).map(([name, value]) => [
      name,
      JSON.stringify(value),
    ]),
    ...Object.entries(code),
  ]
    .map(([name, source]) => `${prefix}${name} = ${source};`)
    .join('\n');
}

function componentsIn(template) {
  return [...new Set(template.match(/(?<=<)[A-Z]\w+/g))];
}
