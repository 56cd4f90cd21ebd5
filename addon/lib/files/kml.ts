import type { kml } from '@tmcw/togeojson';
import type { Dictionary } from '../support/objects';
import type { Collector } from './collector';
import { XmlElement, type ElementReader } from './xml-element';

const LEFT_OUT = new Map([
  ['NetworkLink', 'Network links are not followed.'],
  ['GroundOverlay', 'Image overlays are left out.'],
  ['PhotoOverlay', 'Image overlays are left out.'],
  ['ScreenOverlay', 'Image overlays are left out.'],
]);
const STYLING = new Set(['Style', 'StyleMap', 'styleUrl', 'CascadingStyle']);
const TRIMMED = new Set(['name', 'description', 'value', 'SimpleData', 'when']);

export function kmlReader(
  found: Collector,
  convert: typeof kml,
): ElementReader {
  const fields = new Map<string | null, XmlElement>();
  const folderNames = new WeakMap<XmlElement, string>();
  found.noun = 'placemark';

  function featureOf(
    placemark: XmlElement,
  ): ReturnType<typeof kml>['features'][number] {
    const root = new XmlElement('kml');
    root.childNodes.push(placemark);
    for (const data of placemark.getElementsByTagName('SimpleData')) {
      const field = fields.get(data.getAttribute('name'));
      if (field) root.childNodes.push(field);
    }
    return convert(root as never).features[0]!;
  }

  return (element, ancestors, line) => {
    const { tagName } = element;
    const parent = ancestors.at(-1);
    if (TRIMMED.has(tagName)) element.textContent = element.textContent.trim();
    if (tagName === 'name' && parent?.tagName === 'Folder')
      folderNames.set(parent, element.textContent);
    if (tagName === 'SimpleField')
      fields.set(element.getAttribute('name'), element);
    if (tagName === 'coordinates' || tagName === 'coord') {
      // Google Earth accepts spaces around the commas of a position.
      const spaced = element.textContent.replace(/\s+/g, ' ').trim();
      element.textContent = spaced.replace(/ ?, ?/g, ',');
    }
    const note = LEFT_OUT.get(tagName);
    if (note) found.warn(note);
    if (tagName !== 'Placemark') return Boolean(note) || STYLING.has(tagName);

    const feature = featureOf(element);
    const folder = ancestors.flatMap((each) => folderNames.get(each) || []);
    const properties = flattened(feature.properties ?? {});
    if (folder.length > 0) properties['folder'] ??= folder.join(' / ');
    found.add({ ...feature, properties }, () => `line ${line}`);
    return true;
  };
}

/** Flattens the nested properties that togeojson makes, as filters and tables need plain values. */
function flattened(given: Dictionary): Dictionary {
  const { timespan, ...properties } = given;
  delete properties['coordinateProperties'];
  return typeof timespan === 'object'
    ? { ...timespan, ...properties }
    : properties;
}
