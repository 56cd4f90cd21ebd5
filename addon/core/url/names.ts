/** The camera's param. An engine's own camera fragment gives way to it. */
export const CAMERA = 'map';

/** The param that older links list their visible groups in. */
export const VISIBLE_SET = 'layer-groups';

/** Tells our declarations on a controller, which have no default value, from an app's own. */
export const DECLARED_BY = 'ember-jane-maps';

/** Names that a controller has, or is likely to have, for something else. */
export const TAKEN =
  /^(model|target|queryParams|store|map|basemap|order|selected|constructor)$/;

export function clashReason(
  name: string,
  holder: string,
  rival: string,
): string {
  return `the URL param "${name}" is claimed by both ${holder} and ${rival}`;
}
