import type { Feature } from 'geojson';
import type { Pacer } from '../support/pacer';

const PIECE = 500_000;

/** Joins the text of each item into a file, a piece at a time. */
export async function writeEach<Item>(
  items: readonly Item[],
  textOf: (item: Item, index: number) => string,
  pacer: Pacer,
): Promise<Blob> {
  const pieces: Blob[] = [];
  let text = '';
  const write = (item: Item, index: number): void => {
    text += textOf(item, index);
    if (text.length < PIECE) return;
    pieces.push(new Blob([text]));
    text = '';
  };
  await pacer.each(items, write, 16);
  return new Blob([...pieces, text]);
}

export async function writeGeoJson(
  features: readonly Feature[],
  pacer: Pacer,
): Promise<Blob> {
  const body = await writeEach(
    features,
    (feature, index) => (index ? ',\n' : '') + JSON.stringify(feature),
    pacer,
  );
  return new Blob(
    ['{"type":"FeatureCollection","features":[\n', body, '\n]}\n'],
    {
      type: 'application/geo+json',
    },
  );
}
