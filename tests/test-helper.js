import { setApplication } from '@ember/test-helpers';
import Application from 'dummy/app';
import config from 'dummy/config/environment';
import { setupEmberOnerrorValidation, start } from 'ember-qunit';
import { loadTests } from 'ember-qunit/test-loader';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';

QUnit.config.testTimeout = 30_000;

setApplication(Application.create(config.APP));
setup(QUnit.assert);
setupEmberOnerrorValidation();
loadTests();
start();
