'use strict';

const { withGroup, withoutGroup } = require('./index-edits');

const FOLDER = 'layer-groups';
const EMPTY = {
  js: `// Later groups draw on top.
export default [];
`,
  ts: `import type { LayerGroupConfig } from 'ember-jane-maps';

// Later groups draw on top.
const layerGroups: LayerGroupConfig[] = [];

export default layerGroups;
`,
};

/** Creates a missing index, with the groups that the app already has. */
async function ensureIndex(app, newGroups = []) {
  if (app.find(FOLDER, 'index')) return;
  const groups = app
    .modulesIn(FOLDER)
    .filter((name) => !/(^|\/)index$/.test(name))
    .filter((name) =>
      /^export default\b/m.test(app.read(app.find(FOLDER, name))),
    );
  const text = [...groups, ...newGroups].reduce(
    (index, name) => withGroup(index, name),
    EMPTY[app.extension],
  );
  await app.write(app.fileOf(FOLDER, 'index'), text);
}

async function addToIndex(app, name) {
  const file = app.find(FOLDER, 'index');
  if (!file) return ensureIndex(app, [name]);
  const text = withGroup(app.read(file), name);
  if (text !== undefined) return app.write(file, text);
  app.warn(`Add ./${name} to ${file} by hand: it exports no list to add to.`);
}

async function removeFromIndex(app, name) {
  const file = app.find(FOLDER, 'index');
  if (!file) return;
  const text = withoutGroup(app.read(file), name);
  if (text !== undefined) return app.write(file, text);
  app.warn(
    `Remove ./${name} from ${file} by hand: it is more than a list entry there.`,
  );
}

module.exports = { addToIndex, ensureIndex, removeFromIndex };
