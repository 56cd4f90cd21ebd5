import type { GLMap } from '../types';

type Validator = (options: { style: unknown }) => unknown[];

interface ValidatingStyle {
  stylesheet?: object;
  serialize?: () => unknown;
  _validate?: (
    validator: Validator,
    key: string,
    value: { source?: unknown } | undefined,
    ...rest: unknown[]
  ) => boolean;
}

/**
 * Runs `change` with cheaper validation. An engine copies its whole style to
 * check one layer, source or filter, so adding many takes quadratic time. Here
 * the validator first sees an outline of the style, and sees the whole only if
 * it objects. With `isKnownGood`, validation is skipped.
 */
export function withLeanValidation(
  gl: GLMap,
  isKnownGood: boolean,
  change: () => void,
): void {
  const { style } = gl as { style?: ValidatingStyle };
  const { _validate: validate, serialize, stylesheet } = style ?? {};
  if (!style || !validate || !serialize || !stylesheet) return change();

  style._validate = (validator, key, value, ...rest) => {
    if (isKnownGood) return false;
    const twoStage: Validator = (options) => {
      // `serialize` is restored before any listener can ask for the style.
      style.serialize = serialize;
      const objections = validator(options);
      if (objections.length === 0) return objections;
      return validator({ ...options, style: style.serialize() });
    };
    style.serialize = () => outline(gl, stylesheet, value?.source);
    try {
      return validate.call(style, twoStage, key, value, ...rest);
    } finally {
      style.serialize = serialize;
    }
  };
  try {
    change();
  } finally {
    style._validate = validate;
  }
}

/** The style with no layers, and only one source. */
function outline(gl: GLMap, stylesheet: object, sourceId: unknown): object {
  const id = String(sourceId);
  const source = gl.getSource(id) as { serialize?(): object } | undefined;
  return {
    ...stylesheet,
    layers: [],
    sources: { [id]: source?.serialize?.() },
  };
}
