export const DRILL_STRINGS = {
  drillPath: 'Path',
  drillAll: 'All regions',
  drillHelp: 'Arrow keys move, Enter chooses, Escape goes up.',
  drillLoading: 'Loading regions…',
  drillShown: '{name}. {level}: {count}.',
  drillAlone: '{name}, shown alone.',
  drillUndivided: '{name} has no divisions.',
  drillSelected: '{name} selected.',
  drillDeselected: '{name} no longer selected.',
  drillOpens: 'opens',
};

export type DrillStrings = typeof DRILL_STRINGS;
