import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fakeApp } from './fake-app.mjs';

const INDEX = 'app/layer-groups/index.ts';
const IMPORTS = "import b from './b';\nimport a from './a'; // mine\n";

const appWith = (t, index) => fakeApp(t, { files: { [INDEX]: index } });

// What follows the imports, before and after `parks` is generated.
const SHAPES = [
  ['export default [b, a];', 'export default [b, a, parks];'],
  ['export default { b, a };', 'export default { b, a, parks };'],
  [
    'export default [\n  b, // [under]\n  { ...a, visible: false },\n];',
    'export default [\n  b, // [under]\n  { ...a, visible: false },\n  parks,\n];',
  ],
  [
    'const all = Object.freeze([b, a] as const);\nexport default all;',
    'const all = Object.freeze([b, a, parks] as const);\nexport default all;',
  ],
];

for (const [before, after] of SHAPES) {
  test(`generate and destroy keep the edits in ${JSON.stringify(before)}`, async (t) => {
    const app = appWith(t, IMPORTS + before);
    await app.generate('layer-group parks');
    await app.generate('layer-group parks');
    assert.equal(
      app.read(INDEX),
      `${IMPORTS}import parks from './parks';\n${after}`,
    );
    await app.destroy('layer-group parks');
    assert.equal(app.read(INDEX), IMPORTS + before);
  });
}

for (const extension of ['js', 'ts']) {
  test(`destroying the last group gives back the empty index.${extension}`, async (t) => {
    const app = fakeApp(t, {
      settings: { isTypeScriptProject: extension === 'ts' },
    });
    const file = `app/layer-groups/index.${extension}`;
    await app.generate('ember-jane-maps');
    const empty = app.read(file);
    await app.generate('layer-group parks');
    assert.match(app.read(file), /\[parks\]/);
    await app.destroy('layer-group parks');
    assert.equal(app.read(file), empty);
  });
}

test('reserved, numeric and taken names get usable variables', async (t) => {
  const app = appWith(t, 'const all = [];\nexport default all;\n');
  for (const name of ['class', '2020/census', 'all', 'group-all', 'eval']) {
    await app.generate(`layer-group ${name}`);
  }
  assert.match(
    app.read(INDEX),
    /\[groupClass, group2020Census, groupAll, groupGroupAll, groupEval\]/,
  );
});

test('destroy finds a group that was renamed and copied', async (t) => {
  const app = appWith(
    t,
    "import green from './parks';\nexport default [{ ...green, opacity: 1 }, other];",
  );
  await app.destroy('layer-group parks');
  assert.equal(app.read(INDEX), 'export default [other];');
});

test('an index that cannot be edited safely is left, with a warning', async (t) => {
  const index = `${IMPORTS}export default sorted(a, b);`;
  const app = appWith(t, index);
  await app.generate('layer-group parks');
  await app.destroy('layer-group a');
  assert.equal(app.read(INDEX), index);
  assert.match(
    app.warnings.join(),
    /Add .\/parks .* by hand.*Remove .\/a .* by hand/,
  );
});

test('a group that destroy does not remove stays in the index', async (t) => {
  const app = appWith(t, 'export default [];\n');
  await app.generate('layer-group parks');
  const index = app.read(INDEX);
  await app.destroy('layer-group parks --dry-run');
  await app.destroy('layer-group parks --typescript');
  assert.ok(app.has('app/layer-groups/parks.js'));
  assert.equal(app.read(INDEX), index);
});

test('a dry run writes nothing', async (t) => {
  const app = fakeApp(t);
  await app.generate('layer-group parks --dry-run');
  assert.ok(!app.has('app'));
});
