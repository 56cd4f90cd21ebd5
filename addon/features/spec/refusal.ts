import { checkGroup } from '../../core/config/check-group';
import type { Reject } from '../../core/config/normal-form';
import { readList } from '../../core/config/read-list';
import { readSources } from '../../core/config/read-sources';
import type { Readers } from '../../core/config/readers';
import { checkOutline } from './read-spec';
import type { SpecDocument, SpecError } from './spec-types';
import { JaneError } from '../../lib/support/errors';

const LISTED_ERRORS = 10;

/** One error that lists many. Its `cause` has them all. */
export function specError(subject: string, errors: SpecError[]): JaneError {
  const lines = errors
    .slice(0, LISTED_ERRORS)
    .map(({ path, message }) => `${path} ${message}`.trim());
  const more = errors.length - lines.length;
  const reason = lines.join('; ') + (more > 0 ? `; and ${more} more` : '');
  return new JaneError('config', reason, { path: subject, cause: errors });
}

export function errorsFrom(check: (reject: Reject) => void): SpecError[] {
  const errors: SpecError[] = [];
  check((path, message) => void errors.push({ path, message }));
  return errors;
}

/** The part of validation that needs nothing loaded. */
export function readerErrors(
  spec: SpecDocument,
  readers: Readers,
): SpecError[] {
  return errorsFrom((reject) => {
    checkOutline(spec, 'spec', reject);
    const { configs, problems } = readList(spec?.layerGroups);
    for (const { path = '', reason } of problems) reject(path, reason);
    for (const config of configs) checkGroup(config, readers, reject);
    readSources(spec?.sources, 'sources', readers, reject);
  });
}

/** Paths shift as groups come and go, so an error is known by its message. */
export function newErrors(
  before: SpecError[],
  after: SpecError[],
): SpecError[] {
  const known = before.map(({ message }) => message);
  const isOld = (error: SpecError): boolean =>
    before.some(
      ({ path, message }) => path === error.path && message === error.message,
    );
  // Those that stayed put claim their message first.
  return [
    ...after.filter(isOld),
    ...after.filter((error) => !isOld(error)),
  ].filter(({ message }) => {
    const index = known.indexOf(message);
    if (index >= 0) known.splice(index, 1);
    return index < 0;
  });
}
