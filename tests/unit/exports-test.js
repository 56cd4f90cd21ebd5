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
      'GroupCheckbox',
      'JaneError',
      'JaneLayers',
      'JaneMap',
      'LayerPanel',
      'LayerPanelActions',
      'LayerPanelBasemaps',
      'LayerPanelFiles',
      'LayerPanelGroup',
      'LayerPanelList',
      'LayerPanelOrder',
      'Legend',
      'MultiSelect',
      'Timeline',
      'Tooltip',
      'defineLayer',
      'defineLayerGroup',
      'defineSource',
      'exportGroup',
      'extractLayerStopsFor',
      'filterToCql',
      'filterToPredicate',
      'filterToSql',
      'getUniqueOptionsFor',
      'queryParamsFor',
      'readFeatures',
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
