import type { Icon } from '../config/normal-form';
import { dataError, type JaneError } from '../../lib/support/errors';
import { engineName, isReservedName } from '../../lib/support/names';
import type { PlannedIcon, PlannedLayer } from './types';

export interface LoadedIcons {
  icons: PlannedIcon[];
  problems: JaneError[];
  /** Set when the engine must know an icon by another name. */
  rename?: (layer: PlannedLayer) => PlannedLayer;
}

export async function loadIcons(icons: Icon[]): Promise<LoadedIcons> {
  const loaded: LoadedIcons = { icons: [], problems: [] };
  const images = await Promise.allSettled(icons.map(({ url }) => decode(url)));
  images.forEach((result, index) => {
    const icon = icons[index]!;
    if (result.status === 'fulfilled') {
      loaded.icons.push({
        ...icon,
        id: engineName(icon.id),
        image: result.value,
      });
    } else {
      const reason = `cannot load the image ${icon.url.slice(0, 200)}`;
      loaded.problems.push(dataError(icon.path, reason));
    }
  });
  const ids = icons.map(({ id }) => id);
  if (ids.some(isReservedName)) {
    const { withEngineNames } = await import('./reserved-icons');
    loaded.rename = (layer) => withEngineNames(layer, ids);
  }
  return loaded;
}

/** The engines' own loaders cannot read SVG. */
async function decode(url: string): Promise<ImageData> {
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  await image.decode();

  const canvas = document.createElement('canvas');
  const width = (canvas.width = image.naturalWidth);
  const height = (canvas.height = image.naturalHeight);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}
