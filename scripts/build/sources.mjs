// All that the builds know about the layout of the addon's source.

import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const ADDON = path.join(ROOT, 'addon');
export const APP = path.join(ROOT, 'app');

export const ENTRY_POINTS = {
  index: path.join(ADDON, 'index.ts'),
  embed: path.join(ADDON, 'features/embed/host.ts'),
  validate: path.join(ADDON, 'assembly/validate.ts'),
  templateRegistry: path.join(ADDON, 'template-registry.ts'),
  testSupport: path.join(ROOT, 'addon-test-support/index.ts'),
};

/** How the tests and `app/` name the source. The first match wins. */
export const ALIASES = {
  'ember-jane-maps/test-support': ENTRY_POINTS.testSupport,
  'ember-jane-maps': ADDON,
};

/** Matches an import of another package. Our own name and a Windows path do not match. */
export const OTHER_PACKAGES = /^(?!ember-jane-maps(\/|$)|\w:)[\w@]/;

/** The paths, from `folder`, of the files under it that end in `suffix`. */
export function filesIn(folder, suffix) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(suffix))
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
}

/** The addon's stylesheets. The others build on base.css, so it comes first. */
export function stylesheets() {
  const isBase = (file) => path.basename(file) === 'base.css';
  return filesIn(ADDON, '.css')
    .sort((a, b) => isBase(b) - isBase(a))
    .map((file) => path.join(ADDON, file));
}
