'use strict';

// Inline data, so that generated code draws at zoom 0 with no network.
module.exports = {
  COLOR: '#e4572e',
  SOURCE_LAYER: 'sample',
  CORNERS: [
    [-40, 40],
    [40, 40],
    [40, -25],
    [-40, -25],
  ],
  TRIANGLE: {
    type: 'Feature',
    properties: { name: 'Sample' },
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [-40, -25],
          [40, -25],
          [0, 40],
          [-40, -25],
        ],
      ],
    },
  },
  SQUARE_PNG:
    'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAIAAACQkWg2AAAAFklEQVR42mN4Eq5HEmIY1TCqYfhqAAChd2kQgL7G2AAAAABJRU5ErkJggg==',
  RIDGES_PNG:
    'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAEAAAABACAIAAAAlC+aJAAAAW0lEQVR42u3PoQ3AMBDAQI9eGBhY2FEj/QLBlY4YmF1Prdr11jfdc/7yAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC4/QNqTACIr4uqowAAAABJRU5ErkJggg==',
  TRIANGLE_TILE:
    'data:application/x-protobuf;base64,GjZ4AgoGc2FtcGxlKIAgEhcSAgAAGAMiDwnyGMwkEo4HrQyOB64MDxoEbmFtZSIICgZTYW1wbGU=',
};
