/** What went wrong, for code that reacts to some failures and not others. */
export type JaneErrorKind =
  /** A config or an argument is wrong. */
  | 'config'
  /** A group's data, icon or server failed. */
  | 'data'
  /** The engine could not be loaded. */
  | 'engine'
  /** The browser gave no WebGL context. */
  | 'webgl'
  /** Mapbox refused the access token. */
  | 'token'
  /** The basemap failed or stalled. */
  | 'style';

export class JaneError extends Error {
  override readonly name = 'JaneError';
  readonly kind: JaneErrorKind;
  /** Where in a config the cause lies, such as `zoning.layers[2].paint`. */
  readonly path: string | undefined;
  /** The message without the path. */
  readonly reason: string;

  constructor(
    kind: JaneErrorKind,
    reason: string,
    { path, cause }: { path?: string; cause?: unknown } = {},
  ) {
    super(path ? `${path}: ${reason}` : reason, { cause });
    this.kind = kind;
    this.path = path;
    this.reason = reason;
  }
}

export function configError(path: string, reason: string): JaneError {
  return new JaneError('config', reason, { path });
}

/** Throws a `configError`. It is for readers that stop at the first mistake. */
export function refuse(path: string, reason: string): never {
  throw configError(path, reason);
}

export function dataError(path: string, cause: unknown): JaneError {
  return new JaneError('data', messageOf(cause), { path, cause });
}

/** Engines send errors from their workers as plain objects. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' && message ? message : String(error);
}

const LISTED_NAMES = 12;

export function unknownName(
  what: string,
  name: string,
  known: readonly string[],
): string {
  const listed = known.slice(0, LISTED_NAMES).join(', ') || 'none';
  const more = known.length - LISTED_NAMES;
  return `unknown ${what} "${name}" (known: ${listed}${more > 0 ? ` and ${more} more` : ''})`;
}
