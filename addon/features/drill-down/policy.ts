import { isOpacity } from '../../core/config/read-outline';
import { check } from '../../core/config/rules';
import { refuse } from '../../lib/support/errors';
import { isDictionary, textOf } from '../../lib/support/objects';
import type { Rule } from '../../lib/support/rule';
import type { LevelIndex } from './level-index';
import { levelIndex, type Level } from './route';
import type { DrillPolicy, DrillTheme, Region, RegionRule } from './types';

export interface Rules {
  policy: DrillPolicy;
  theme: DrillTheme;
}

export interface Ruling {
  isEnabled: boolean;
  /** Set where the region is not coloured with the rest of its level. */
  color: string | undefined;
}

const COLOR: Rule = ['a colour', textOf];
const OBJECT: Rule = ['an object', isDictionary];
const RULE: Record<string, Rule> = {
  enabled: ['true or false', (value) => typeof value === 'boolean'],
  color: COLOR,
  disabledColor: COLOR,
};
const THEME: Record<string, Rule> = {
  ...RULE,
  outlineColor: COLOR,
  selectedColor: COLOR,
  focusColor: COLOR,
  labelColor: COLOR,
  labelHaloColor: COLOR,
  opacity: ['a number from 0 to 1', isOpacity],
};

/** Throws for the first rule that is wrong. */
export function readRules(
  given: { policy?: DrillPolicy; theme?: DrillTheme },
  levels: Level[],
): Rules {
  const read = (input: unknown, path: string, rules = RULE): object =>
    check(input ?? {}, path, { rules }, refuse)!;
  const parts = { levels: OBJECT, regions: OBJECT };
  const policy: DrillPolicy = read(given.policy, '@policy', parts);

  for (const [id, rule] of Object.entries(policy.levels ?? {})) {
    levelIndex(levels, id, '@policy.levels');
    read(rule, `@policy.levels.${id}`);
  }
  for (const [level, rules] of Object.entries(policy.regions ?? {})) {
    levelIndex(levels, level, '@policy.regions');
    const path = `@policy.regions.${level}`;
    for (const [id, rule] of Object.entries(read(rules, path, {})))
      read(rule, `${path}.${id}`);
  }
  return { policy, theme: read(given.theme, '@theme', THEME) };
}

/** Applies the rules to the regions of one level. */
export function rulingsFor(
  { policy, theme }: Rules,
  level: string,
  index: Pick<LevelIndex, 'find'>,
): (region: Region) => Ruling {
  const shared = policy.levels?.[level] ?? {};
  const byRegion = new Map<Region | undefined, RegionRule>();
  for (const [id, rule] of Object.entries(policy.regions?.[level] ?? {})) {
    const region = index.find(id);
    if (region?.id === id || !byRegion.has(region)) byRegion.set(region, rule);
  }

  return (region) => {
    const own = byRegion.get(region) ?? {};
    const isEnabled = own.enabled ?? shared.enabled ?? theme.enabled ?? true;
    const color = isEnabled
      ? own.color
      : (own.disabledColor ??
        own.color ??
        shared.disabledColor ??
        theme.disabledColor);
    return { isEnabled, color };
  };
}

/** The colour of regions with none of their own, unless the level has a `colorBy`. */
export function levelColor(
  { policy, theme }: Rules,
  level: string,
): string | undefined {
  return policy.levels?.[level]?.color ?? theme.color;
}
