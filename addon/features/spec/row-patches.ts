import { keyIn } from '../../lib/joins/cells';
import type { JoinRow } from '../../lib/joins/types';
import { applyPatches } from '../../lib/patch/apply';
import { nameIn, POSITION, segmentFor } from '../../lib/patch/names';
import { parsePointer, toPointer } from '../../lib/patch/pointer';
import type { Patch } from '../../lib/patch/types';
import type { JoinModel } from '../choropleth/index';
import type { MapModel } from '../../core/state/map-model';
import { deepCopy } from '../../lib/support/objects';

const IN_A_ROW = /^\/layerGroups\/[^/]+\/join\/data\/[^/]+/;

interface Edit {
  join: JoinModel;
  row: JoinRow;
  undo: Patch;
}

/**
 * A batch that only changes values in joined rows costs the same however long
 * the table is. Returns its inverse; or nothing, and has then done nothing.
 */
export function patchRows(
  model: MapModel,
  patches: readonly Patch[],
): Patch[] | undefined {
  const edits = new Map<JoinRow, Edit>();
  try {
    if (!patches.every((patch) => stage(model, patch, edits))) return undefined;
  } catch {
    // The general way gives the reason.
    return undefined;
  }
  for (const { join, row } of edits.values()) join.setRow(row);
  return [...edits.values()].map(({ undo }) => undo);
}

function stage(
  model: MapModel,
  patch: Patch,
  edits: Map<JoinRow, Edit>,
): boolean {
  const rest = patch.path.replace(IN_A_ROW, '');
  const keepsRow =
    /^(replace|test)$/.test(patch.op) || (rest && patch.op === 'add');
  if (rest === patch.path || !keepsRow) return false;

  const [, groupName = '', , , rowName = ''] = parsePointer(patch.path);
  const group =
    (POSITION.test(groupName) && model.groupList.inSpec[Number(groupName)]) ||
    model.group(nameIn(groupName));
  const { join } = group;
  if (!join?.hasTable || join.duplicateKeys.length > 0) return false;
  const isPosition = POSITION.test(rowName) && Number(rowName) < join.length;
  const placed = isPosition && join.table[Number(rowName)];
  const original = placed || join.row(nameIn(rowName));
  const key = original && keyIn(original, join.join.key);
  if (!original || !key) return false;

  const staged = edits.get(original)?.row ?? original;
  const row = applyPatches(staged, [{ ...patch, path: rest }]);
  const segments = [segmentFor(group.id), 'join', 'data', segmentFor(key)];
  const path = toPointer('layerGroups', ...segments);
  const undo = { op: 'replace', path, value: deepCopy(original) } as const;
  if (row !== original) edits.set(original, { join, row, undo });
  const keepsColumns = Object.keys(original).every((column) => column in row);
  return keepsColumns && keyIn(row, join.join.key) === key;
}
