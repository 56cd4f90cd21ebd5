'use strict';

const express = require('express');
const endpoint = require('./endpoint');
const { createLayergroup } = require('./layergroup');
const { cutTile } = require('./tiles');

/** CARTO's Maps API: anonymous maps and their vector tiles. */
module.exports = function mapsApi() {
  return express
    .Router()
    .post('/', endpoint('handshake', admitHandshake, describeError))
    .get('/:id/:z/:x/:y.mvt', endpoint('tile', admitTile, describeTileError));
};

function describeError({ status = 400, message, limit }) {
  const context = {
    type: limit ? 'limit' : 'unknown',
    subtype: limit,
    message,
  };
  return {
    status,
    body: { errors: [message], errors_with_context: [context] },
  };
}

/** Whichever limit a tile meets, its body is a tile that does not say which. */
function describeTileError(error) {
  return error.limit
    ? { status: error.status, body: Buffer.alloc(0) }
    : describeError(error);
}

function admitHandshake(account, request) {
  if (!request.is('json')) {
    throw new Error('layergroup POST data must be of type application/json');
  }
  account.countHandshake();
  const work = () => answerHandshake(account, request);
  const { holdHandshakes } = account.settings;
  return holdHandshakes ? account.heldHandshakes.hold(work) : work();
}

async function answerHandshake(account, request) {
  const { failHandshakes, tilejson } = account.settings;
  if (failHandshakes) throw new Error(failHandshakes);

  const layergroup = await createLayergroup(account, request.body);
  account.layergroups.set(layergroup.id, layergroup);

  const layers = layergroup.layers.map(({ id }) => ({ id, type: 'mapnik' }));
  const metadata = { layers };
  if (tilejson) {
    const base = `${request.protocol}://${request.headers.host}${request.baseUrl}`;
    const tiles = [`${base}/${layergroup.id}/{z}/{x}/{y}.mvt`];
    metadata.tilejson = { vector: { tilejson: '2.2.0', tiles } };
  }
  return { body: { layergroupid: layergroup.id, metadata } };
}

function admitTile(account, request) {
  account.countTile();
  const work = () => answerTile(account, request.params);
  return account.settings.holdTiles ? account.heldTiles.hold(work) : work();
}

async function answerTile(account, { id, z, x, y }) {
  const layergroup = account.layergroups.get(id);
  if (!layergroup) {
    throw new Error(`Invalid or nonexistent map configuration token '${id}'`);
  }
  const tile = await cutTile(account, layergroup, [z, x, y].map(Number));
  return tile ? { body: tile } : { status: 204 };
}
