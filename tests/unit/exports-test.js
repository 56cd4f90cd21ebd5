import * as addon from 'ember-jane-maps';
import * as testSupport from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';

const namesOf = (exported) =>
  Object.keys(exported)
    .filter((name) => name !== 'default')
    .sort();

module('exports', function () {
  test('the main entry point', function (assert) {
    assert.deepEqual(namesOf(addon), [
      'CascadingCheckbox',
      'DrillDown',
      'GroupCheckbox',
      'JaneError',
      'JaneLayers',
      'JaneMap',
      'Legend',
      'MultiSelect',
      'Timeline',
      'Tooltip',
      'defineLayer',
      'defineLayerGroup',
      'defineSource',
      'extractLayerStopsFor',
      'filterToCql',
      'filterToPredicate',
      'filterToSql',
      'getUniqueOptionsFor',
      'queryParamsFor',
      'readTable',
    ]);
  });

  test('test support', function (assert) {
    assert.deepEqual(namesOf(testSupport), [
      'clickAt',
      'drawnFeatures',
      'drawnGroups',
      'drawnLayers',
      'findMap',
      'hoverAt',
      'pixelAt',
    ]);
  });
});
