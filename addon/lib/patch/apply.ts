import { keyIn } from '../joins/cells';
import { configError, messageOf, unknownName } from '../support/errors';
import {
  deepCopy,
  isDictionary,
  isEqual,
  isList,
  isPlain,
  omit,
  textOf,
  type Dictionary,
} from '../support/objects';
import { LAYER_KEY, nameIn, nameOf, POSITION, wrapperOf } from './names';
import { parsePointer } from './pointer';
import type { Patch } from './types';

type Namer = (item: unknown) => string | undefined;

/**
 * One step along a path. `isNew` means that a list item is inserted at the key,
 * rather than replaced.
 */
type Step = { isNew?: boolean } & (
  | { parent: readonly unknown[]; key: number }
  | { parent: Dictionary; key: string }
);

const GONE = Symbol();

/** The patched document, which shares every untouched part with the given one. */
export function applyPatches<Document>(
  document: Document,
  patches: readonly Patch[],
): Document {
  if (!isList(patches)) throw configError('patches', 'expected a list');
  return patches.reduce<unknown>((current, patch, index) => {
    try {
      return applyOne(current, patch);
    } catch (error) {
      const target = textOf(patch?.path) ? ` (${patch.path})` : '';
      throw configError(`patches[${index}]${target}`, messageOf(error));
    }
  }, document) as Document;
}

function applyOne(document: unknown, patch: Patch): unknown {
  if (!isDictionary(patch)) throw new Error('expected { op, path }');
  const path = parsePointer(patch.path);
  const { op } = patch;
  if (op === 'remove') return put(walk(document, path), GONE);
  if (op === 'move' || op === 'copy') {
    const from = walk(document, parsePointer(patch.from));
    const value = valueAt(from, document);
    if (op === 'move' && patch.path === patch.from) return document;
    if (op === 'move' && patch.path.startsWith(`${patch.from}/`))
      throw new Error('cannot move a value into itself');
    const rest = op === 'move' ? put(from, GONE) : document;
    return put(walk(rest, path, { value }), value);
  }
  if (op !== 'add' && op !== 'replace' && op !== 'test') {
    const known = ['add', 'remove', 'replace', 'move', 'copy', 'test'];
    throw new Error(unknownName('op', op, known));
  }
  const value = deepCopy((patch as { value?: unknown }).value);
  if (value === undefined) throw new Error('the operation has no value');
  const steps = walk(document, path, op === 'add' ? { value } : undefined);
  if (op !== 'test') return put(steps, value);
  if (isEqual(valueAt(steps, document), value)) return document;
  throw new Error('the test failed');
}

/** Follows own keys of plain data only, and so never reaches a prototype. */
function walk(
  document: unknown,
  path: string[],
  adding?: { value: unknown },
): Step[] {
  const steps: Step[] = [];
  path.forEach((segment, index) => {
    const added = index === path.length - 1 ? adding : undefined;
    let parent = valueAt(steps, document);
    if (isList(parent)) {
      steps.push(intoList(parent, segment, namerAfter(steps), added));
      return;
    }
    if (isPlain(parent) && !Object.hasOwn(parent, segment)) {
      const isEntry = steps.at(-2)?.key === 'layers' && LAYER_KEY.test(segment);
      const wrapper = isEntry && wrapperOf(parent);
      if (wrapper) steps.push({ parent, key: wrapper });
      parent = valueAt(steps, document);
    }
    if (!isPlain(parent))
      throw new Error(`"${path[index - 1]}" is not an object or a list`);
    if (!added && !Object.hasOwn(parent, segment))
      throw new Error(unknownName('key', segment, Object.keys(parent)));
    steps.push({ parent, key: segment });
  });
  return steps;
}

function intoList(
  parent: readonly unknown[],
  segment: string,
  nameOf: Namer,
  adding: { value: unknown } | undefined,
): Step {
  const end = parent.length;
  const position = POSITION.test(segment) ? Number(segment) : Infinity;
  if (adding && (segment === '-' || position <= end))
    return { parent, key: Math.min(position, end), isNew: true };
  if (position < end) return { parent, key: position };

  const name = nameIn(segment);
  const key = parent.findIndex((item) => nameOf(item) === name);
  // Adding an item under its own name replaces or appends it, as adding a key to an object does.
  const isOwnName = adding && nameOf(adding.value) === name;
  if (key >= 0) return { parent, key, isNew: adding && !isOwnName };
  if (isOwnName) return { parent, key: end, isNew: true };
  const known = parent.map((item, index) => nameOf(item) ?? `${index}`);
  throw new Error(unknownName('item', name, known));
}

/** Chooses how the items of a list are named. The rows of a join are named by its `key` column. */
function namerAfter(steps: Step[]): Namer {
  const [join, data] = [steps.at(-2), steps.at(-1)];
  if (join?.key !== 'join' || data?.key !== 'data') return nameOf;
  const column = String((data.parent as Dictionary)['key']);
  return (row) => (isDictionary(row) ? keyIn(row, column) : undefined);
}

function valueAt(steps: Step[], document: unknown): unknown {
  const last = steps.at(-1);
  return last ? (last.parent as Dictionary)[last.key] : document;
}

function put(steps: Step[], value: unknown): unknown {
  if (value === GONE && steps.length === 0)
    throw new Error('cannot remove the whole document');
  return steps.reduceRight((child, { parent, key, isNew }) => {
    if (isList(parent)) {
      const list = [...parent];
      list.splice(+key, isNew ? 0 : 1, ...(child === GONE ? [] : [child]));
      return list;
    }
    return child === GONE
      ? omit(parent, [`${key}`])
      : { ...parent, [key]: child };
  }, value);
}
