export { Checklist } from './checklist';
export { ColumnValues } from './column-values';
export { default as MultiSelect } from './components/multi-select';
export { default as Timeline } from './components/timeline';
export { formatEnd, formatValue } from './format';
export { FILTER_STRINGS, type FilterStrings } from './strings';
