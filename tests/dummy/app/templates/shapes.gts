import { array } from '@ember/helper';
import DemoMap from 'dummy/components/demo-map';
import {
  Circle,
  dotMapGroup,
  Ellipse,
  heatMapGroup,
  ImageOverlay,
  Overlay,
  Polygon,
  Polyline,
  Rectangle,
} from 'ember-jane-maps';

const KANSAS_CITY = [-94.58, 39.1];
const TRIANGLE = [
  [-80.19, 25.76],
  [-64.78, 32.29],
  [-66.11, 18.47],
];
const WEST_COAST = [
  [-122.33, 47.61],
  [-122.68, 45.52],
  [-122.42, 37.77],
  [-118.24, 34.05],
];

/** Made-up weights, on a spiral. */
function spiral(lng: number, lat: number): number[][] {
  return Array.from({ length: 60 }, (_, step) => [
    lng + (step / 18) * Math.cos(step / 3),
    lat + (step / 24) * Math.sin(step / 3),
    step + 1,
  ]);
}

/** Stands in for a weather radar picture. */
function rainImage(): string {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d')!;
  const glow = context.createRadialGradient(150, 75, 5, 150, 75, 140);
  ['#c92a2a', '#fab005', '#40c057', '#4dabf766'].forEach((color, index) =>
    glow.addColorStop(index / 3, color),
  );
  context.fillStyle = glow;
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}

const GROUPS = [
  heatMapGroup({ id: 'heat', points: spiral(-100, 31), radius: 18 }),
  dotMapGroup({
    id: 'dots',
    points: spiral(-102, 46),
    tooltipTemplate: 'Weight {{weight}}',
  }),
];

<template>
  <DemoMap @layerGroups={{GROUPS}} as |map|>
    <Circle
      @map={{map}}
      @center={{KANSAS_CITY}}
      @radius={{300000}}
      @tooltip="300 km around Kansas City"
    />
    <Ellipse
      @map={{map}}
      @center={{array -80 38}}
      @radiusX={{700000}}
      @radiusY={{180000}}
      @rotation={{-48}}
      @color="#2b8a3e"
      @tooltip="An ellipse"
    />
    <Rectangle
      @map={{map}}
      @bounds={{array -109.05 37 -102.05 41}}
      @color="#e8590c"
      @tooltip="Colorado"
    />
    <Polygon
      @map={{map}}
      @points={{TRIANGLE}}
      @color="#7048e8"
      @dash={{array 3 2}}
      @tooltip="Miami, Bermuda, San Juan"
    />
    <Polyline
      @map={{map}}
      @points={{WEST_COAST}}
      @color="#d6336c"
      @width={{4}}
      @tooltip="Seattle to Los Angeles"
    />
    <ImageOverlay
      @map={{map}}
      @url={{(rainImage)}}
      @bounds={{array -117 38 -112 42}}
      @tooltip="An image on the ground"
    />

    <Overlay @map={{map}} as |project|>
      {{#let (project KANSAS_CITY) as |at|}}
        <svg width="100%" height="100%" aria-hidden="true">
          <text x={{at.x}} y={{at.y}} text-anchor="middle">Your own SVG</text>
        </svg>
      {{/let}}
    </Overlay>
  </DemoMap>
</template>
