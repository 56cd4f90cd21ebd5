import { msOf } from '../../lib/filters/days';
import type {
  FilterDefinition,
  FilterValue,
  Range,
} from '../../lib/filters/types';
import { isExclusion, readValue } from '../../lib/filters/values';
import {
  isDictionary,
  isEqual,
  isList,
  withoutUnset,
  type Dictionary,
} from '../../lib/support/objects';
import { paramNameOf, readFilter } from '../config/read-filters';
import { isSameFilter } from '../state/filter-list';
import type { GroupModel } from '../state/group-model';
import type { Piece } from '../state/piece';
import { rangeCodec, valuesCodec } from '../url/filter-codecs';
import type { Codec } from '../url/types';

/** The value of each of a group's filters. In a spec, it is the filter's `default`. */
export const filters: Piece<GroupModel> = {
  key: 'filters',
  expectedParams: (config) =>
    filtersIn(config).flatMap((filter, index) => {
      const id = config['id'] as string;
      const name = filter && paramNameOf(id, filter);
      if (!name) return [];
      return {
        name,
        label: `the filter on "${filter.column}" of layer group "${id}"`,
        path: `filters[${index}].${filter.queryParam ? 'queryParam' : 'column'}`,
      };
    }),
  params: ({ id, filters }) =>
    filters.flatMap((filter) => {
      const name = paramNameOf(id, filter.definition);
      if (!name) return [];
      const isOfValues = filter.type === 'multi-select';
      const codec = (
        isOfValues ? valuesCodec : rangeCodec
      ) as Codec<FilterValue>;
      return {
        name,
        label: `the ${filter.type} filter on "${filter.column}" of layer group "${id}"`,
        subject: filter,
        history: isOfValues ? 'push' : 'replace',
        text: () => codec.format(filter.shortest),
        isDefault: () => filter.isDefault,
        list: () => asList(filter.value),
        apply(text) {
          const parsed = text === undefined ? text : codec.parse(text);
          filter.choose(readValue(parsed, filter.definition));
        },
      };
    }),
  reset(group) {
    if (!group.hasFilterList) return;
    for (const filter of group.filters) filter.choose(undefined);
  },
  spec: {
    describe: (group) => ({
      filters: currentFilters(group, group.fullConfig['filters']),
    }),
    withStateOf,
    impose,
  },
};

/** A filter that is wrong leaves a gap, so that each keeps its index. */
function filtersIn({ filters }: Dictionary): (FilterDefinition | undefined)[] {
  return (isList(filters) ? filters : []).map((filter) =>
    readFilter(filter, '', undefined, () => undefined),
  );
}

/** A range as `[ms, ms]`, for a controller that declares an array. */
function asList(value: FilterValue): unknown[] | undefined {
  if (!value || Array.isArray(value))
    return (value as unknown[] | null) ?? undefined;
  if (isExclusion(value)) return [value];
  const { from, to } = value as Range;
  return [from, to].map((end) =>
    typeof end === 'string' ? msOf(end) : (end ?? null),
  );
}

function twinOf(
  filter: FilterDefinition,
  among: unknown,
): FilterDefinition | undefined {
  return ([among].flat() as FilterDefinition[]).find(
    (other) => isDictionary(other) && isSameFilter(other, filter, true),
  );
}

function withStateOf({ filters }: Dictionary, before: Dictionary): Dictionary {
  if (!isList(filters)) return {};
  return {
    filters: (filters as FilterDefinition[]).map((filter) => {
      const was = filter && twinOf(filter, before['filters']);
      return was ? withoutUnset({ ...filter, default: was.default }) : filter;
    }),
  };
}

function impose(
  group: GroupModel,
  before: Dictionary,
  after: Dictionary,
): void {
  const lists = [before, after].map(filtersIn);
  for (const filter of lists.flat()) {
    if (!filter) continue;
    const [from, to] = lists.map((list) =>
      readValue(twinOf(filter, list)?.default ?? null, filter),
    );
    if (!isEqual(from, to)) group.filterList.find(filter)?.choose(to);
  }
}

/** Each filter's value becomes its default. One from a control is listed while it has a value. */
function currentFilters(group: GroupModel, given: unknown = []): unknown {
  if (!isList(given)) return given;
  const declared = (given as FilterDefinition[]).map((definition) => {
    const filter =
      isDictionary(definition) && group.filterList.find(definition);
    if (!filter) return definition;
    const start = readValue(definition.default ?? null, definition);
    return isEqual(filter.stated, start) ||
      (isExclusion(start) && filter.isDefault)
      ? definition
      : withoutUnset({ ...definition, default: filter.stated ?? undefined });
  });
  const others = group.filters
    .filter(({ isInConfig, value }) => !isInConfig && value !== null)
    .map(({ definition, stated }) =>
      withoutUnset({ ...definition, default: stated }),
    );
  const all = [...declared, ...others];
  return all.length > 0 ? all : group.fullConfig['filters'];
}
