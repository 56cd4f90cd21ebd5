import { dataError } from './errors';

/**
 * Awaits a parser's module, and names the format if the download fails. A
 * CommonJS module may arrive as a default export.
 */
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
