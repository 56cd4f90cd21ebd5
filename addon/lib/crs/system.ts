import type Proj4 from 'proj4';
import { loaded } from '../support/load';
import type { Crs } from './codes';
import { shiftAt, type Shift } from './datums';
import { definitionOf, type Definition } from './definition';

export type Pair = [number, number];
type Converter = Pick<Proj4.Converter, 'forward' | 'inverse'>;

/** Degrees on whatever ellipsoid the other system has, as proj4 shifts nothing without a datum. */
const DEGREES = '+proj=longlat';
const MODERN_RADIUS = 6378137;
/** A shift that is less accurate than this, in metres, is worth a warning. */
const GOOD_ACCURACY = 1;
const UNKNOWN_ACCURACY = 999;
/** How far outside its area a shift is still trusted, in degrees. */
const MARGIN = 0.1;

/** Rejects with a reason, as a clause, if the system is unknown or cannot be computed. */
export async function loadSystem(crs: Crs): Promise<CoordinateSystem> {
  const [{ default: proj4 }, definition] = await Promise.all([
    loaded('coordinate system', import('proj4')),
    definitionOf(crs),
  ]);
  try {
    return new CoordinateSystem(proj4, definition);
  } catch (cause) {
    throw new Error('proj4 cannot read it, or lacks its projection', { cause });
  }
}

/**
 * Converts between one coordinate system and WGS 84. An old datum has different
 * shifts for different regions, and proj4 knows one at most, so the projection
 * and the shift are separate steps here.
 */
export class CoordinateSystem {
  readonly isProjected: boolean;

  readonly #proj4: typeof Proj4;
  readonly #definition: Definition;
  /** Undefined for plain degrees, which a trip through radians would only round. */
  readonly #projection: Converter | undefined;
  /** Proj4 ignores axes that point west or south unless it is told not to. */
  readonly #hasOwnAxes: boolean;
  readonly #isOldEllipsoid: boolean;
  readonly #shiftsUsed = new Map<Shift, Converter>();
  #hasStrayed = false;

  constructor(proj4: typeof Proj4, definition: Definition) {
    const own = new proj4.Proj(definition.projection);
    const degrees = new proj4.Proj(DEGREES);
    if (!definition.hasOwnShift) own.datum = degrees.datum;
    this.#proj4 = proj4;
    this.#definition = definition;
    this.isProjected = !own.names?.includes('longlat');
    const isOffGreenwich = 'from_greenwich' in own && own.from_greenwich !== 0;
    const isPlain =
      !this.isProjected && !isOffGreenwich && !definition.hasOwnShift;
    this.#projection = isPlain ? undefined : proj4(own, degrees);
    this.#hasOwnAxes = /^(ws|sw)u$/.test(own.axis ?? '');
    this.#isOldEllipsoid = Math.abs(own.a - MODERN_RADIUS) > 1;
  }

  /** The result is not finite if the position is outside what the projection covers. */
  toWgs84(position: Pair): Pair {
    const degrees =
      this.#projection?.forward(position, this.#hasOwnAxes) ?? position;
    return this.#shiftNear(degrees)?.forward(degrees) ?? degrees;
  }

  fromWgs84(position: Pair): Pair {
    const degrees = this.#shiftNear(position)?.inverse(position) ?? position;
    return this.#projection?.inverse(degrees, this.#hasOwnAxes) ?? degrees;
  }

  /** A sentence on how far off the positions so far may be, if it is more than a metre. */
  get caveat(): string | undefined {
    const { datum, hasOwnShift, grid } = this.#definition;
    if (hasOwnShift && !grid) return undefined;
    if (!datum?.shifts.length || hasOwnShift) {
      if (grid)
        return `The datum grid ${grid} is not available, so positions may be off by metres or more.`;
      return this.#isOldEllipsoid
        ? `No shift from ${datum?.name ?? 'this datum'} to WGS 84 is known, so positions may be off by hundreds of metres.`
        : undefined;
    }
    if (this.#hasStrayed)
      return `Some positions lie where no shift from ${datum.name} to WGS 84 is published, and may be far off. Check the coordinate system.`;
    const used = [...this.#shiftsUsed.keys()];
    const worst = Math.max(...used.map(({ accuracy }) => accuracy));
    if (worst <= GOOD_ACCURACY || !this.#isOldEllipsoid) return undefined;
    const distance =
      worst >= UNKNOWN_ACCURACY ? 'an unknown distance' : `about ${worst} m`;
    return `${datum.name} was converted to WGS 84 without a datum grid, so positions may be off by ${distance}.`;
  }

  #shiftNear([longitude, latitude]: Pair): Converter | undefined {
    const { datum, hasOwnShift } = this.#definition;
    if (!datum || hasOwnShift) return undefined;
    const { shift, distance } = shiftAt(datum, longitude, latitude);
    if (!shift) return undefined;
    this.#hasStrayed ||= distance > MARGIN;
    let converter = this.#shiftsUsed.get(shift);
    if (!converter) {
      const from = `${DEGREES} ${datum.ellipsoid} +towgs84=${shift.parameters.join()}`;
      converter = this.#proj4(from, 'WGS84');
      this.#shiftsUsed.set(shift, converter);
    }
    return converter;
  }
}
