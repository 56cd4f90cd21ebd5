export type HistoryMode = 'push' | 'replace';

/** The names that `@urlOmit` takes. A piece of state adds its key by declaration merging. */
export interface ViewParts {
  camera: true;
  basemap: true;
  order: true;
  visibility: true;
  opacity: true;
  layers: true;
  filters: true;
}

/** A kind of state, all the state of one group, or one param by its name without a prefix. */
export type ViewPart = keyof ViewParts | `group:${string}` | `param:${string}`;

/** `parse` gives `undefined` for malformed text, and never throws. */
export interface Codec<Value> {
  parse(text: string): Value | undefined;
  format(value: Value): string;
}

/** What a link says outside a param's own text. */
export interface LinkContext {
  /** The URL's fragment, where an engine writes its camera. */
  readonly fragment: string;
  /** The ids in `layer-groups`, an older spelling of all groups' visibility. */
  visibleSet?: ReadonlySet<unknown>;
}

export interface ParamName {
  /** The name in the URL, before any prefix. */
  name: string;
  /** Describes the state in errors, such as "the camera". */
  label: string;
}

/** One name in the URL, and the state behind it. */
export interface Param extends ParamName {
  part: keyof ViewParts;
  /** The id of the group whose state it is, if any. */
  group?: string;
  /** Tells apart two params of one group that have the same name. */
  subject?: object;
  history: HistoryMode;
  /** The state as text, even at its default. Undefined if it cannot be written. */
  text(): string | undefined;
  isDefault(): boolean;
  /** The state as a list, for a controller that declares an array. */
  list?(): unknown[] | undefined;
  /** Sets the state. Missing or malformed text means the default. */
  apply(text: string | undefined, link: LinkContext): void;
}
