// A Vite app passes every module that it can reach through Babel and Terser,
// and the libraries that we load on first use outweigh the addon. So the package
// has each one ready-made, as a file that Vite only copies. Other builds import
// the library itself.

import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { ROOT } from './sources.mjs';
import {
  packageWorker,
  WORKER_FILE,
  WORKER_TEXT_FILE,
  workerAt,
} from './worker.mjs';

/**
 * This path starts from dist/, and leaves what the package exports. Vite's
 * development server would take an exported file for a new dependency, bundle
 * all of them again, and reload the page.
 */
const FOLDER = '../standalone/libraries';
/** What a library itself loads on first use. jsPDF needs these for `html()` and SVG. */
const OWN_IMPORTS = { jspdf: ['canvg', 'dompurify', 'html2canvas'] };
/** An `import()` of a package, and the names that are taken from it. */
const LAZY_IMPORT =
  /(?<taking>\{(?<names>[\w\s,:$]+)\} = await )?import\(["'`](?<library>[\w@][^"'`]*)["'`]\)/g;

/** This stands for the worker's script until the chunk that needs it has a path. */
const WORKER_SCRIPT = '__WORKER_SCRIPT__';

const PACKAGE_IN_PATH = /^[^\0]*node_modules[\\/]((?:@.+?[\\/])?[^\\/]+)/;

const MACROS = `import { dependencySatisfies as appHas, getGlobalConfig as appConfig, macroCondition as atBuild } from "@embroider/macros";`;
/** Before Vite 8, the development server loses a dependency's files. */
const COPIES_FILES = `appHas("@embroider/vite", "*") && appHas("vite", ">=8")`;

/** An app that declares a library shares its copy with us, so that its plugins and fonts apply. */
const usesFile = (library) =>
  `atBuild(${COPIES_FILES} && !appConfig()["ember-jane-maps"]?.declared["${library}"])`;

const fileOf = (library) => `${library.replace('@', '').replace('/', '-')}.js`;

export class Libraries {
  #candidates;
  /** For each library in use, the names taken from it. `*` is all of them. */
  #taken = new Map();

  constructor(dependencies) {
    this.#candidates = dependencies;
  }

  /** Plugins that let each `import()` of a library choose between its file and its package. */
  get plugins() {
    const renderChunk = (code, { fileName }) => {
      const rewritten = code.replace(LAZY_IMPORT, (text, ...rest) => {
        const { taking = '', names = '*', library } = rest.at(-1);
        if (!this.#candidates.includes(library)) return text;
        this.#take(library, names);
        const file = importFile(library, fileName);
        return `${taking}(${usesFile(library)} ? ${file} : import("${library}"))`;
      });
      const whole = rewritten.replace(WORKER_SCRIPT, workerScript(fileName));
      return whole === code ? undefined : `${MACROS}\n${whole}`;
    };
    return [
      workerAt(WORKER_SCRIPT),
      { name: 'ready-made-libraries', renderChunk },
    ];
  }

  /** Writes the libraries that the plugin met, the worker, and their licences. */
  async write(dist) {
    for (const library of [...this.#taken.keys()])
      for (const own of OWN_IMPORTS[library] ?? []) this.#take(own, '*');

    const folder = path.join(dist, FOLDER);
    fs.rmSync(folder, { recursive: true, force: true });
    const modules = await Promise.all(
      [...this.#taken].map(([library, names]) =>
        bundle(library, names, folder),
      ),
    );
    modules.push(await packageWorker(folder));
    fs.writeFileSync(
      path.join(folder, 'LICENSES.md'),
      licencesOf(modules.flat()),
    );
  }

  #take(library, names) {
    const taken = this.#taken.get(library) ?? new Set();
    for (const name of names.split(',')) taken.add(name.split(':')[0].trim());
    this.#taken.set(library, taken);
  }
}

/** The path of a ready-made file, as the chunk `from` sees it. */
function pathTo(file, from) {
  return `${path.posix.relative(path.posix.dirname(from), FOLDER)}/${file}`;
}

/** The source of an expression, in the chunk `from`, for the URL of a ready-made file. */
function urlTo(file, from) {
  // Vite would make a small file a data: URL, which a strict CSP refuses.
  return `new URL("${pathTo(file, from)}?no-inline", import.meta.url).href`;
}

/**
 * The source of an expression, in the chunk `from`, for the worker's script. Builds
 * other than Vite's get it as text, since a URL makes webpack's output throw under FastBoot.
 */
function workerScript(from) {
  const text = `(await import("${pathTo(WORKER_TEXT_FILE, from)}")).default`;
  return `(atBuild(${COPIES_FILES}) ? { url: ${urlTo(WORKER_FILE, from)} } : { code: ${text} })`;
}

/** The source of an expression, in the chunk `from`, that imports a library's file. */
function importFile(library, from) {
  const urlOf = (name) => urlTo(fileOf(name), from);
  const load = `import(/* @vite-ignore */ ${urlOf(library)})`;
  if (!(library in OWN_IMPORTS)) return `${load}.then((file) => file.default)`;

  // The app's build renames the files, so a library has to be told where they are.
  const urls = OWN_IMPORTS[library].map((own) => `"${own}": ${urlOf(own)}`);
  return `${load}.then((file) => (Object.assign(file.libraryUrls, { ${urls.join(', ')} }), file.default))`;
}

/** Bundles one library into one file. Resolves to the paths of the modules in it. */
async function bundle(library, names, folder) {
  const own = OWN_IMPORTS[library] ?? [];
  const entry = `\0${library}`;
  const plugin = {
    name: 'one-library',
    resolveId: (id) => (id === entry ? id : undefined),
    load: (id) => (id === entry ? entryOf(library, names) : undefined),
    renderChunk: (code) =>
      own.length === 0
        ? undefined
        : code.replace(
            new RegExp(`import\\(("(?:${own.join('|')})")\\)`, 'g'),
            'import(/* @vite-ignore */ libraryUrls[$1]).then((file) => file.default)',
          ) + '\nexport const libraryUrls = {};',
  };
  const { output } = await build({
    cwd: ROOT,
    input: entry,
    external: own,
    platform: 'browser',
    plugins: [plugin],
    transform: { target: 'es2020' },
    output: {
      file: path.join(folder, fileOf(library)),
      codeSplitting: false,
      minify: true,
    },
  });
  return output[0].moduleIds;
}

/** The library is the default export, as a CommonJS one has no names to pass on. */
function entryOf(library, names) {
  if (names.has('*'))
    return `import * as all from '${library}'; export default all;`;
  const some = `{ ${[...names].join(', ')} }`;
  return `import ${some} from '${library}'; export default ${some};`;
}

function licencesOf(modules) {
  const roots = modules.flatMap((id) => {
    const [root, name] = PACKAGE_IN_PATH.exec(id) ?? [];
    if (!root) return [];
    // A library may ship the code of its dependencies without their manifests.
    const isWhole = fs.existsSync(path.join(root, 'package.json'));
    return isWhole ? root : path.join(ROOT, 'node_modules', name);
  });
  return [...new Set(roots)].sort().map(licenceOf).join('\n');
}

function licenceOf(root) {
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = fs
    .readdirSync(root)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(read);
  const summary = [license, author?.name ?? author].filter(Boolean).join(', ');
  return `# ${name} ${version}\n\n${texts.join('\n') || summary}\n`;
}
