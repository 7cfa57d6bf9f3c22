import type { Picture } from '../image/picture.js';
import { overviewOf, type Overview } from './overview.js';
import { ridgesOf } from './ridges.js';
import { segmentsOf } from './segments.js';
import { squaresOf, type Side } from './squares.js';

/** The squares found at one size of the picture, whose samples are `factor` pixels. */
export interface Search {
  squares: Side[][];
  factor: number;
  /** The share of all the edges in the picture that their sides are. */
  explained: number;
}

/** The samples of the overview that is searched first, and the most that any has. */
const FIRST_SAMPLES = 4e5;
const MAX_SAMPLES = 6.1e6;
/** With this much explained, no other size has more to show. */
const ENOUGH = 0.85;

export function firstOverview(picture: Picture): Overview {
  const { width, height } = picture;
  return overviewOf(picture, Math.min(Math.ceil(Math.sqrt((width * height) / FIRST_SAMPLES)), width, height));
}

/** Soft or noisy squares show only in a small overview, and small ones only in a large. The one that shows most wins. */
export function searchSquares(picture: Picture, first: Overview): Search {
  let best = searchIn(first);
  const consider = (overview: Overview): void => {
    const search = searchIn(overview);
    // Where two sizes show about the same, the larger places the sides better.
    const margin = search.factor < best.factor ? 0.98 : 1.1;
    if (totalLength(search) > margin * totalLength(best)) best = search;
  };
  for (let coarser = first, halvings = 0; halvings < 2 && best.explained < ENOUGH; halvings++) {
    coarser = { ...overviewOf({ ...coarser, channels: 1 }, 2), factor: 2 * coarser.factor };
    consider(coarser);
  }
  for (let { factor } = first; factor > 1 && best.explained < ENOUGH;) {
    factor = Math.ceil(factor / 2);
    const samples = (picture.width * picture.height) / factor ** 2;
    // The largest overviews take a while, so they are a last resort.
    if (samples > (best.squares.length > 0 ? MAX_SAMPLES / 3 : MAX_SAMPLES)) break;
    consider(overviewOf(picture, factor));
  }
  return best;
}

function searchIn(overview: Overview): Search {
  const { factor } = overview;
  const ridges = ridgesOf(overview);
  const squares = squaresOf(ridges, segmentsOf(ridges), factor);
  const points = squares.flat().reduce((sum, side) => sum + side.points.length, 0);
  return { squares, factor, explained: points / (ridges.points.length || 1) };
}

function totalLength({ squares, factor }: Search): number {
  return squares.flat().reduce((sum, { length }) => sum + length * factor, 0);
}
