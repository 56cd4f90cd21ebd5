import type { kml } from '@tmcw/togeojson';
import type { Dictionary } from '../support/objects';
import type { Collector } from './collector';
import { standardCoordinates } from './kml-coordinates';
import { KmlData } from './kml-data';
import { KmlStyles } from './kml-styles';
import { gapAround, type PlainText } from './plain-text';
import { XmlElement, type ElementReader } from './xml-element';

const LEFT_OUT = new Map([
  ['NetworkLink', 'Network links are not followed.'],
  ['GroundOverlay', 'Image overlays are left out.'],
  ['PhotoOverlay', 'Image overlays are left out.'],
  ['ScreenOverlay', 'Image overlays are left out.'],
]);
/** These have a name or a time of their own, which is not the placemark's. */
const IGNORED = new Set(['LookAt', 'Camera', 'author', 'Tour']);
const CONTAINERS = new Set(['kml', 'Document', 'Folder']);
const STYLES = new Set(['Style', 'StyleMap', 'CascadingStyle']);
/** togeojson is not shown these, as it cannot tell schemas apart or find a shared style. */
const READ_HERE = new Set([...STYLES, 'styleUrl', 'ExtendedData']);
const TRIMMED = new Set(['name', 'description', 'when', 'begin', 'end']);
/** Some writers name a `MultiGeometry` as GeoJSON would. */
const MULTIPLE = /^(Multi(Point|LineString|Polygon)|GeometryCollection)$/;

export function kmlReader(
  found: Collector,
  convert: typeof kml,
  plainText: PlainText,
): ElementReader {
  const styles = new KmlStyles();
  const data = new KmlData();
  const folderNames = new WeakMap<XmlElement, string>();
  /** The properties of each container's placemarks that have no time yet. */
  const undated = new WeakMap<XmlElement, Dictionary[]>();
  found.noun = 'placemark';
  found.isOnGlobe = true;

  function awaitTime(
    container: XmlElement | undefined,
    each: Dictionary,
  ): void {
    if (!container) return;
    if (!undated.has(container)) undated.set(container, []);
    undated.get(container)!.push(each);
  }

  function addPlacemark(
    placemark: XmlElement,
    ancestors: readonly XmlElement[],
    line: number,
  ): void {
    const root = new XmlElement('kml');
    root.childNodes.push(placemark.without(READ_HERE));
    const feature = convert(root as never).features[0]!;
    // Filters and tables need plain values, so the nested ones are left out.
    const properties: Dictionary = { ...feature.properties };
    delete properties['timespan'];
    delete properties['coordinateProperties'];
    data.read(placemark, properties);
    if (typeof properties['description'] === 'string')
      properties['description'] = plainText(properties['description']);

    const time = timeOf(placemark);
    if (time) fillIn(properties, time);
    else awaitTime(ancestors.at(-1), properties);
    const folder = ancestors.flatMap((each) => folderNames.get(each) || []);
    if (folder.length > 0) properties['folder'] ??= folder.join(' / ');
    styles.use(placemark, properties);
    found.add({ ...feature, properties }, () => `line ${line}`);
  }

  function closeContainer(container: XmlElement, parent?: XmlElement): void {
    const time = timeOf(container);
    for (const properties of undated.get(container) ?? []) {
      if (time) fillIn(properties, time);
      else awaitTime(parent, properties);
    }
  }

  return (element, ancestors, line) => {
    const { tagName } = element;
    const parent = ancestors.at(-1);
    tidy(element, ancestors);
    const note = LEFT_OUT.get(tagName);
    const isShared =
      STYLES.has(tagName) && CONTAINERS.has(parent?.tagName ?? '');
    if (note) found.warn(note);
    else if (isShared) styles.define(element);
    else if (tagName === 'Schema') data.define(element);
    else if (tagName === 'Placemark') addPlacemark(element, ancestors, line);
    else if (CONTAINERS.has(tagName)) closeContainer(element, parent);
    else {
      if (tagName === 'name' && parent?.tagName === 'Folder')
        folderNames.set(parent, element.textContent);
      // A track has an empty position where the signal was lost.
      const isGap = tagName === 'coord' && !element.textContent;
      return isGap || IGNORED.has(tagName);
    }

    if (!parent) {
      data.finish();
      styles.apply();
    }
    return true;
  };
}

/** Rewrites what Google Earth accepts into what togeojson does. */
function tidy(element: XmlElement, ancestors: readonly XmlElement[]): void {
  const { tagName } = element;
  if (TRIMMED.has(tagName)) element.textContent = element.textContent.trim();
  else if (MULTIPLE.test(tagName)) element.tagName = 'MultiGeometry';
  else if (tagName === 'coord')
    element.textContent = element.textContent.replace(/[\s,]+/g, ' ').trim();
  else if (tagName === 'coordinates') {
    const isPoint = ancestors.at(-1)?.tagName === 'Point';
    element.textContent = standardCoordinates(element.textContent, isPoint);
  }
  // HTML that is not escaped arrives as elements.
  else if (gapAround(tagName)) element.appendText(gapAround(tagName));
}

function timeOf(element: XmlElement): Dictionary | undefined {
  const [stamp, span] = [element.child('TimeStamp'), element.child('TimeSpan')];
  if (!stamp && !span) return undefined;
  return {
    ...(stamp && { timestamp: stamp.childText('when') ?? '' }),
    ...(span && {
      begin: span.childText('begin') ?? '',
      end: span.childText('end') ?? '',
    }),
  };
}

function fillIn(properties: Dictionary, values: Dictionary): void {
  for (const key in values) properties[key] ??= values[key];
}
