import type { Geometry, Position } from 'geojson';
import type { Dictionary } from '../support/objects';
import type { Collector } from './collector';
import { numberOf } from './geometry';
import type { PlainText } from './plain-text';
import type { ElementReader, XmlElement } from './xml-element';

const DETAILS = ['name', 'desc', 'cmt', 'type', 'sym', 'time'];

/**
 * The reader takes each point as soon as it is parsed, since one track can be
 * the whole of a large file.
 */
export function gpxReader(
  found: Collector,
  plainText: PlainText,
): ElementReader {
  let segments: Position[][] = [];
  let points: Position[] = [];
  let times: { time?: string; end?: string } = {};
  found.isOnGlobe = true;

  function detailsOf(element: XmlElement): Dictionary {
    const details: Dictionary = {};
    for (const name of DETAILS) {
      const text = element.childText(name);
      if (text) details[name] = name === 'desc' ? plainText(text) : text;
    }
    return details;
  }

  function endSegment(): void {
    if (points.length > 0) segments.push(points);
    points = [];
  }

  return (element, _, line) => {
    const place = (): string => `line ${line}`;
    switch (element.tagName) {
      case 'wpt': {
        const geometry = { type: 'Point', coordinates: positionOf(element) };
        found.add({ geometry, properties: detailsOf(element) }, place);
        return true;
      }
      case 'trkpt':
      case 'rtept': {
        const position = positionOf(element);
        if (position.every(Number.isFinite)) points.push(position);
        else found.skip('unreadable coordinates', place);
        const time = element.childText('time');
        if (time) times = { time: times.time ?? time, end: time };
        return true;
      }
      case 'trkseg':
        endSegment();
        return true;
      case 'trk':
      case 'rte': {
        endSegment();
        const properties = { ...detailsOf(element), ...times };
        found.add({ geometry: geometryOf(segments), properties }, place);
        [segments, times] = [[], {}];
        return true;
      }
      default:
        return false;
    }
  };
}

function positionOf(point: XmlElement): Position {
  const position = ['lon', 'lat'].map((name) =>
    numberOf(point.getAttribute(name)),
  );
  const height = numberOf(point.childText('ele'));
  return Number.isFinite(height) ? [...position, height] : position;
}

function geometryOf(segments: Position[][]): Geometry {
  const lines = segments.filter(({ length }) => length > 1);
  if (lines.length === 0)
    return { type: 'MultiPoint', coordinates: segments.flat() };
  return lines.length === 1
    ? { type: 'LineString', coordinates: lines[0]! }
    : { type: 'MultiLineString', coordinates: lines };
}
