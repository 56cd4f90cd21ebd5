// A spec of version 1, as a user stored it. It must open whole in every later release: never edit it.
export const SPEC_V1 = `{
  "version": 1,
  "id": "stored",
  "title": "A stored map",
  "metadata": { "author": "a CMS" },
  "view": { "center": [1, 2], "zoom": 2.5, "bearing": 10, "pitch": 5, "basemap": "blue",
    "selected": { "group": "lots", "layer": "lots-fill", "key": "b" } },
  "basemaps": [
    { "id": "white", "style": { "version": 8, "sources": {}, "layers": [] } },
    { "id": "blue", "title": "Blue", "style": { "version": 8, "sources": {}, "layers": [
      { "id": "sea", "type": "background", "paint": { "background-color": "#00f" } }] } }
  ],
  "sources": [{ "id": "dots", "type": "geojson", "data": { "type": "FeatureCollection", "features": [
    { "type": "Feature", "properties": { "n": "a", "kind": "x", "day": "2012-03-04" }, "geometry": { "type": "Point", "coordinates": [0, 8] } },
    { "type": "Feature", "properties": { "n": "b", "kind": "y", "day": "2012-03-04" }, "geometry": { "type": "Point", "coordinates": [4, 8] } },
    { "type": "Feature", "properties": { "n": "c", "kind": "x", "day": "2020-01-01" }, "geometry": { "type": "Point", "coordinates": [8, 8] } }
  ] } }],
  "layerGroups": [
    { "id": "lots", "type": "geojson", "clickable": true,
      "data": { "type": "FeatureCollection", "features": [
        { "type": "Feature", "id": "a", "properties": {}, "geometry": { "type": "Polygon", "coordinates": [[[-9, -4], [-1, -4], [-1, 4], [-9, 4], [-9, -4]]] } },
        { "type": "Feature", "id": "b", "properties": {}, "geometry": { "type": "Polygon", "coordinates": [[[1, -4], [9, -4], [9, 4], [1, 4], [1, -4]]] } }
      ] },
      "join": { "key": "lot", "value": ["rate", "size"], "data": [{ "lot": "a", "rate": 1, "size": 9 }, { "lot": "b", "rate": 9, "size": 1 }] },
      "colorBy": [
        { "column": "rate", "thresholds": [5], "palette": ["#f00", "#0f0"] },
        { "column": "size", "thresholds": [5], "palette": ["#f00", "#0f0"] }
      ],
      "coloring": "size",
      "layers": [{ "layer": { "id": "lots-fill", "type": "fill" } }] },
    { "id": "dots", "opacity": 0.5, "layerVisibilityType": "singleton", "choice": "large",
      "filters": [
        { "type": "multi-select", "column": "kind", "default": ["x"] },
        { "type": "timeline", "column": "day", "default": { "from": "2010-01-01", "to": "2015-12-31" } }
      ],
      "layers": [
        { "style": { "id": "small", "type": "circle", "source": "dots" } },
        { "id": "large", "type": "circle", "source": "dots", "paint": { "circle-radius": 9 } }
      ] },
    { "id": "hidden", "visible": false, "layers": [{ "id": "unseen", "type": "circle", "source": "dots" }] }
  ]
}`;
