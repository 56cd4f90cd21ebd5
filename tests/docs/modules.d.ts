// Modules of the reader's app that the examples import.

declare module '*/layer-groups/index' {
  const groups: import('ember-jane-maps').LayerGroupConfig[];
  export default groups;
}

declare module 'my-app/layer-groups' {
  export { default } from '*/layer-groups/index';
}

declare module '*/lots-details' {
  const content: { layers: import('ember-jane-maps').LayerConfig[] };
  export default content;
}
