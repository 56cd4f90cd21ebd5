// Shows that the guard of releases can fail, by changing the source of a small addon.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { write } from '../install/files.mjs';
import { breaksOf } from '../release/compare.mjs';
import { readSurface } from '../release/read-surface.mjs';

const ADDON = {
  'package.json': `{ "name": "ember-jane-maps", "exports": {
    ".": { "types": "./declarations/addon/index.d.ts", "default": "./index.js" },
    "./spec.schema.json": "./spec.schema.json" } }`,
  'addon/index.ts': `export { default as JaneMap, type Signature } from './map';
    export { findMap, type MapHandle, type LayerGroupConfig } from './logic';`,
  'addon/logic.ts': `export interface MapHandle { zoom: number; status: 'loading' | 'ready'; parent?: MapHandle }
    export interface LayerGroupConfig { id: string; title?: string; [key: string]: unknown }
    interface Words { retry: string; loading: string }
    export interface Options { words?: Partial<Words>; onLoad?: (map: MapHandle, at: Date) => void }
    interface Config { 'ember-jane-maps'?: { accessToken?: string } }
    export declare function findMap(id?: string): Promise<MapHandle>;`,
  'addon/map.gts': `import Component from '@glimmer/component';
    import type { WithBoundArgs } from '@glint/template';
    import type { LayerGroupConfig, MapHandle, Options } from './logic';
    declare class Pin extends Component<{ Args: { owner: MapHandle; label?: string } }> {}
    export interface Signature {
      Args: { url?: boolean | string; map?: MapHandle; groups?: readonly LayerGroupConfig[] } & Options;
      Blocks: {
        default: [parts: { Pin: WithBoundArgs<typeof Pin, 'owner'>; first: LayerGroupConfig }];
        error: [reason: string, retry: () => void];
      };
    }
    export default class JaneMap extends Component<Signature> { <template>{{yield}}</template> }`,
  'addon/map.css': `:root { --jane-text: #000; }
    .jane-map { color: var(--jane-text); height: var(--jane-map-height, 480px); }`,
  'app/components/jane-map.js': `export { default } from 'ember-jane-maps/map';`,
  'blueprints/layer/index.js': `exports.availableOptions = [
    { name: 'type', type: String, description: 'One of fill, line.' }];`,
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'jane-guard-'));
after(() => fs.rmSync(scratch, { recursive: true }));

/** Reads the addon after replacing text in the names and contents of its files. */
function surfaceWith(...edits) {
  const root = fs.mkdtempSync(path.join(scratch, 'addon-'));
  let files = Object.entries(ADDON);
  for (const [from, to] of edits) {
    const before = String(files);
    files = files.map((file) => file.map((text) => text.replaceAll(from, to)));
    assert.notEqual(String(files), before, `the addon has ${from}`);
  }
  for (const [name, text] of files) write(root, name, text);
  return readSurface(root);
}

const release = surfaceWith();

// prettier-ignore
const BREAKS = [
  ['a removed entry point', '"./spec.schema.json":', '"./schema.json":', /^entry point .*spec.schema.json: is gone/],
  ['a removed export', '{ findMap, ', '{ ', /^findMap from ember-jane-maps: is gone/],
  ['an export that is now only a type', '{ default as', '{ type default as', /^JaneMap from ember-jane-maps: is gone/],
  ['a removed type', ', type LayerGroupConfig }', ' }', /^LayerGroupConfig from ember-jane-maps: is gone/],
  ['a removed argument', 'url?: boolean | string;', '', /Args > url: is gone/],
  ['a narrowed argument', 'boolean | string', 'boolean', /Args > url: no longer accepts string/],
  ['a list that must now be mutable', 'readonly Layer', 'Layer', /Args > groups: differs in being read-only/],
  ['a removed argument of a yielded component', 'label?: string', '', /Pin > Args > label: is gone/],
  ['an argument that is no longer bound', "Pin, 'owner'", "Pin, 'label'", /Pin > Args > owner: is new and required/],
  ['a newly required key', 'title?:', 'title:', /groups > \[any\] > title: is now required/],
  ['a new key that is required', 'id: string;', 'id: string; kind: string;', /kind: is new and required/],
  ['a removed key beside an index signature', 'title?: string;', '', /title: is gone/],
  ['a dropped block', 'error: [', 'failure: [', /Blocks > error: is gone/],
  ['a dropped block parameter', ', retry: () => void', '', /Blocks > error > 1: is gone/],
  ['a dropped block part', 'Pin: With', 'Marker: With', /Blocks > default > 0 > Pin: is gone/],
  ['a result that may now be missing', 'Promise<MapHandle>', 'Promise<MapHandle | undefined>', /result: gives undefined in place of MapHandle/],
  ['a member of another type', 'zoom: number', 'zoom: string', /zoom: gives string in place of number/],
  ['a member that is now read-only', 'zoom: number', 'readonly zoom: number', /zoom: is now read-only/],
  ['a type that no longer resolves', 'zoom: number', 'zoom: Missing', /zoom: gives any in place of number/],
  ['a newly required parameter', 'id?: string', 'id: string', /parameters > 0: is now required/],
  ['a callback that is told less', ', at: Date', '', /onLoad > parameters > 1: is gone/],
  ['a removed word', 'retry: string;', '', /words > retry: is gone/],
  ['a removed setting', 'accessToken', 'token', /^ENV.* > accessToken: is gone/],
  ['a removed global name', 'components/jane-map', 'components/map', /^app\/components\/jane-map.js: is gone/],
  ['a global name that leads nowhere', 'maps/map', 'maps/moved', /^app\/components\/jane-map.js: is gone/],
  ['a CSS variable that is no longer read', 'var(--jane-map-height, 480px)', '480px', /^use of CSS variable --jane-map-height: is gone/],
  ['a CSS variable that is no longer set', '--jane-text: #000;', '', /^default of CSS variable --jane-text: is gone/],
  ['a removed flag', "name: 'type'", "name: 'kind'", /^ember generate layer --type: is gone/],
  ['a removed value of a flag', 'fill, line', 'fill', /--type: no longer accepts "line"/],
];

for (const [name, from, to, expected] of BREAKS) {
  test(`the guard reports ${name}`, () => {
    const breaks = breaksOf(release, surfaceWith([from, to]));
    assert.ok(
      breaks.some((line) => expected.test(line)),
      `It reported: ${breaks.join('\n')}`,
    );
  });
}

test('the guard allows wider inputs and richer outputs', () => {
  const current = surfaceWith(
    ['boolean | string', 'boolean | string | URL'],
    ['title?: string;', 'title?: string | string[]; placement?: string;'],
    ['zoom: number;', 'zoom: number; identify(): void;'],
    ["'loading' | 'ready'", "'loading' | 'ready' | 'paused'"],
    ['retry: string;', 'retry: string; close: string;'],
    ['retry: () => void]', 'retry: () => void, attempts: number]'],
    ['id?: string', 'id?: string | number, within?: Element'],
    ['at: Date', 'at: Date, isFirst: boolean'],
    ['fill, line', 'fill, line, circle'],
  );
  assert.deepEqual(breaksOf(release, current), []);
});

test('the guard allows files to move, and inner types to be renamed', () => {
  const current = surfaceWith(
    [' Options', ' SharedArgs'],
    ['addon/map.', 'addon/core/map.'],
    ['addon/logic.', 'addon/core/logic.'],
    ["'./map'", "'./core/map.gts'"],
    ["Config } from './logic'", "Config } from './core/logic'"],
    ['declarations/addon/index', 'declarations/index'],
    [
      "{ default } from 'ember-jane-maps/map'",
      "{ JaneMap as default } from 'ember-jane-maps'",
    ],
  );
  assert.deepEqual(breaksOf(release, current), []);
});
