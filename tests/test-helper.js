import { setApplication } from '@ember/test-helpers';
import { setupEmberOnerrorValidation, start } from 'ember-qunit';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';
import { createApp } from './dummy/create-app';

import.meta.glob('./**/*-test.{js,gjs,ts,gts}', {
  eager: true,
});

QUnit.config.testTimeout = 30_000;

setApplication(createApp());
setup(QUnit.assert);
setupEmberOnerrorValidation();
start();
