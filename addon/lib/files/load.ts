import { dataError } from '../support/errors';

/** Names the parser if its download fails. A CommonJS one may arrive as a default export. */
export async function loaded<Module extends object>(
  format: string,
  module: Promise<Module>,
): Promise<Module> {
  try {
    const exports = await module;
    return { ...(exports as { default?: object }).default, ...exports };
  } catch (error) {
    throw dataError(`loading the ${format} parser`, error);
  }
}
