export { default as Circle } from './components/circle';
export { dotMapGroup, type WeightedPoint } from './point-groups';
export { baseGroup, shapeGroup, type ShapeOptions } from './shape-group';
