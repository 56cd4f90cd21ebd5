import type { Dictionary } from '../support/objects';
import type { XmlElement } from './xml-element';

/** KML writes a colour as alpha, blue, green and red. */
const COLOR = /^#?([\da-f]{2})?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i;
const MOST_REFERENCES = 5;

/** A style's own properties, and the id of the style that it builds on. */
interface Style {
  own: Dictionary;
  base?: string;
  /** Whether areas have no outline. Lines of the same style are still drawn. */
  isOutlineOff: boolean;
}

/** Gives placemarks their colours and widths, as the properties of the simplestyle convention. */
export class KmlStyles {
  readonly #shared = new Map<string, Style>();
  readonly #waiting: [properties: Dictionary, style: Style, isArea: boolean][] =
    [];

  /** Remembers a `Style`, `StyleMap` or `CascadingStyle` under its id. */
  define(element: XmlElement): void {
    const id = element.getAttribute('id') ?? element.getAttribute('kml:id');
    if (id) this.#shared.set(id, styleOf(element));
  }

  /** Notes a placemark's style. It is applied at the end, as a file may define its styles last. */
  use(placemark: XmlElement, properties: Dictionary): void {
    const style = styleOf(placemark);
    if (
      !style.base &&
      !placemark.child('Style') &&
      !placemark.child('StyleMap')
    )
      return;
    const isArea = placemark.getElementsByTagName('Polygon').length > 0;
    this.#waiting.push([properties, style, isArea]);
  }

  apply(): void {
    for (const [properties, first, isArea] of this.#waiting.splice(0)) {
      let style: Style | undefined = first;
      for (let step = 0; style && step < MOST_REFERENCES; step++) {
        if (isArea && style.isOutlineOff) properties['stroke-opacity'] = 0;
        for (const key in style.own) properties[key] ??= style.own[key];
        style = this.#shared.get(style.base ?? '');
      }
    }
  }
}

function styleOf(element: XmlElement): Style {
  const normal = element
    .getElementsByTagName('Pair')
    .find((pair) => pair.childText('key') === 'normal');
  const source = normal ?? element;
  const [line, area, icon] = ['LineStyle', 'PolyStyle', 'IconStyle'].map(
    (name) => source.getElementsByTagName(name)[0],
  );
  const own: Dictionary = {
    ...colorOf(line, 'stroke', 'stroke-opacity'),
    ...colorOf(area, 'fill', 'fill-opacity'),
    ...colorOf(icon, 'marker-color'),
  };
  const width = Number(line?.childText('width'));
  if (width >= 0) own['stroke-width'] = width;
  const isOff = (name: string): boolean =>
    /^(0|false)$/.test(area?.childText(name) ?? '');
  if (isOff('fill')) own['fill-opacity'] = 0;
  // An icon's colour is a tint, so white means none.
  if (own['marker-color'] === '#ffffff') delete own['marker-color'];
  // A style in another file is never fetched.
  const base = source.childText('styleUrl')?.replace(/^#/, '');
  return { own, base, isOutlineOff: isOff('outline') };
}

function colorOf(
  style: XmlElement | undefined,
  colorKey: string,
  opacityKey?: string,
): Dictionary {
  const match = COLOR.exec(style?.childText('color') ?? '');
  if (!match) return {};
  const [, alpha = 'ff', blue, green, red] = match;
  const opacity = Math.round(parseInt(alpha, 16) / 2.55) / 100;
  return {
    [colorKey]: `#${red}${green}${blue}`.toLowerCase(),
    ...(opacityKey && { [opacityKey]: opacity }),
  };
}
