import type { MapSession } from '../../core/session/map-session';
import { readFeatures } from '../../lib/files/read-features';
import { toSource } from '../../lib/files/to-source';
import type { FileOptions } from '../../lib/files/types';
import { JaneError } from '../../lib/support/errors';
import { Pacer, type Pacing } from '../../lib/support/pacer';
import { groupFor } from './group-for';
import { FILE_STRINGS } from './strings';

/** Reads a file, shows it as a group and zooms to it. */
export async function addFile(
  session: MapSession,
  file: File,
  number: number,
  options: FileOptions & Pacing,
): Promise<void> {
  const { state } = session;
  const found = await readFeatures(file, file.name, options);
  if (found.features.length === 0)
    throw new JaneError('data', found.warnings.join(' '), { path: file.name });

  while (state.findGroup(`file-${number}`)) number++;
  const id = `file-${number}`;
  const config = await groupFor(
    { id, title: file.name, number },
    toSource(found, file.size),
    session.words(FILE_STRINGS),
    new Pacer({ signal: options.signal }),
  );
  state.addGroup(config);
  await session.zoomToGroup(id);
}
