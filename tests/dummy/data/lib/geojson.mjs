export const collection = (features) => ({
  type: 'FeatureCollection',
  features,
});

export const feature = (geometry, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry,
});

export const point = ([lng, lat], properties) =>
  feature(
    { type: 'Point', coordinates: [Number(lng), Number(lat)] },
    properties,
  );

export const polygonsOf = ({ type, coordinates }) =>
  type === 'Polygon' ? [coordinates] : coordinates;
