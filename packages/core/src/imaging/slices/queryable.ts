import { broadcast, type Broadcast, type Numbers } from './broadcast.js';
import { knownValue, type Surface } from './surface.js';

/**
 * A grid that can be read between its samples, bilinearly. Past its grid an MTF takes its value at −f where that lies
 * on the grid, and is 0 past a known cutoff; any other query off the grid is an error.
 */
export abstract class Queryable implements Surface {
  abstract readonly kind: 'mtf' | 'psf';
  abstract readonly data: Float64Array;
  abstract readonly x: Float64Array;
  abstract readonly y: Float64Array;
  abstract readonly cutoff: number | undefined;

  /**
   * The value at radii, in the unit of the axes, and azimuths, in radians from +x toward +y (default 0).
   * Each is a number or an array: one pairs with many, and equal lengths pair up.
   */
  exactPolar<A extends Numbers, B extends Numbers = number>(freqs: A, azimuths: B = 0 as B): Broadcast<A, B> {
    return broadcast(['freqs', 'azimuths'], freqs, azimuths, (radius, azimuth) =>
      knownValue(this, radius * Math.cos(azimuth), radius * Math.sin(azimuth)),
    );
  }

  /** The value at x and y (default 0). Each is a number or an array: one pairs with many, and equal lengths pair up. */
  exactXy<A extends Numbers, B extends Numbers = number>(x: A, y: B = 0 as B): Broadcast<A, B> {
    return broadcast(['x', 'y'], x, y, (u, v) => knownValue(this, u, v));
  }

  /** The value along the x axis, at a number or an array. */
  exactX<A extends Numbers>(x: A): Broadcast<A> {
    return this.exactXy(x, 0 as number);
  }

  /** The value along the y axis, at a number or an array. */
  exactY<A extends Numbers>(y: A): Broadcast<number, A> {
    return this.exactXy(0 as number, y);
  }
}
