import { wrapperOf } from '../../../lib/patch/names';
import { toPointer } from '../../../lib/patch/pointer';
import { isDictionary, isList } from '../../../lib/support/objects';

/**
 * The JSON Pointer for a path as the config readers and the style rules write
 * it, such as `.layers[2].paint.fill-color`. A key may hold dots, and a layer
 * may be wrapped in its entry, so it takes the value to tell.
 */
export function locate(value: unknown, path: string): string {
  const index = /^\[(\d+)\]/.exec(path);
  if (index) {
    const item = isList(value) ? value[Number(index[1])] : undefined;
    return toPointer(index[1]!) + locate(item, path.slice(index[0].length));
  }
  if (path === '') return '';

  const object = isDictionary(value) ? value : {};
  const own = Object.keys(object)
    .filter(
      (key) =>
        path.startsWith(`.${key}`) &&
        /^($|[.[])/.test(path.slice(key.length + 1)),
    )
    .sort((a, b) => b.length - a.length)[0];
  const wrapper = own === undefined && wrapperOf(object);
  if (wrapper) return toPointer(wrapper) + locate(object[wrapper], path);
  const key = own ?? /^.([^.[]*)/s.exec(path)![1]!;
  return toPointer(key) + locate(object[key], path.slice(key.length + 1));
}
