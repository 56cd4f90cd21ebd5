import type { Icon } from '../../config/normal-form';
import { dataError, type JaneError } from '../../../lib/support/errors';
import { engineName } from '../../../lib/support/names';
import type { PlannedIcon } from '../types';

export interface LoadedIcons {
  icons: PlannedIcon[];
  problems: JaneError[];
  /** As the config gives them, those that failed too. */
  ids: string[];
}

export async function loadIcons(icons: Icon[]): Promise<LoadedIcons> {
  const ids = icons.map(({ id }) => id);
  const loaded: LoadedIcons = { ids, icons: [], problems: [] };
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
