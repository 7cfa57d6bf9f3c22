import { derivative, evaluate, polynomialThrough, tailOf, type Polynomial } from './polynomial.js';

/** What some rays of a chord gave, in their order along it. Places on the reference sphere are in cy/mm. */
export interface RaySet {
  /** Along the chord, in radii of the pupil. */
  readonly place: readonly number[];
  /** On the reference sphere, along the chord's axis and across it. */
  readonly along: readonly number[];
  readonly across: readonly number[];
  /** As traced. */
  readonly tracedWaves: readonly number[];
  /** What they would be, to first order, if the chord ran straight across the sphere. */
  readonly waves: readonly number[];
  readonly wavesPerMicron: readonly number[];
}

/** A smooth, lit stretch of a chord. Its polynomials go from −1 at `from` to +1 at `to`, which are in cy/mm. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** Its length in radii of the pupil, which measures its light. */
  readonly light: number;
  /** Whether its rays cross the sphere in the opposite order to the pupil. */
  readonly isReversed: boolean;
  readonly waves: Polynomial;
  readonly wavesPerMicron: Polynomial;
  /** Light for each cy/mm. */
  readonly density: Polynomial;
  readonly rays: RaySet;
}

/** A piece is smooth if the tail of its waves is below this, … */
const TOLERANCE = 0.005;
/** … plus this share of their range: light from where the wavefront is steep lands too far off for its phase to count. */
const RELATIVE_TOLERANCE = 1e-4;
/** The same for the rays' places, in radii of the pupil. */
const PLACE_TOLERANCE = 3e-4;

/** The polynomial through one of the rays' values, against their place on the sphere. */
export function fitAlong({ along }: RaySet, values: readonly number[]): Polynomial {
  return polynomialThrough(nodesOf(along), values);
}

function nodesOf(along: readonly number[]): number[] {
  const [first, last] = [along[0], along[along.length - 1]];
  const nodes: number[] = [];
  for (const value of along) nodes.push((2 * value - first - last) / Math.abs(last - first));
  return nodes;
}

/** The piece through some rays. Undefined if they do not keep their order on the sphere, or if a polynomial cannot follow them. */
export function pieceThrough(rays: RaySet): Piece | undefined {
  const { along, place } = rays;
  const last = along.length - 1;
  const span = along[last] - along[0];
  for (let j = 0; j < last; j++) if (!((along[j + 1] - along[j]) * span > 0)) return undefined;
  const nodes = nodesOf(along);
  const waves = polynomialThrough(nodes, rays.waves);
  const places = polynomialThrough(nodes, place);
  const allowed = TOLERANCE + RELATIVE_TOLERANCE * Math.abs(rays.waves[last] - rays.waves[0]);
  if (!(tailOf(waves) < allowed && tailOf(places) < PLACE_TOLERANCE)) return undefined;
  return {
    from: Math.min(along[0], along[last]),
    to: Math.max(along[0], along[last]),
    light: place[last] - place[0],
    isReversed: span < 0,
    waves,
    wavesPerMicron: polynomialThrough(nodes, rays.wavesPerMicron),
    density: derivative(places, 2 / span),
    rays,
  };
}

/** A straight piece from each ray to the next, for where the wavefront folds or ends in a singularity. */
export function straightPieces(rays: RaySet): Piece[] {
  return rays.place.slice(1).flatMap((_, j) => {
    const pair = Object.entries(rays).map(([name, values]) => [name, (values as number[]).slice(j, j + 2)]);
    return pieceThrough(Object.fromEntries(pair) as RaySet) ?? [];
  });
}

/** A piece's image in the meridian. It shares its `rays`, which lie on the other side. */
export function mirrored(piece: Piece): Piece {
  const flip = (terms: Polynomial): number[] => {
    const flipped = terms.slice();
    for (let power = 1; power < terms.length; power += 2) flipped[power] *= -1;
    return flipped;
  };
  const { from, to, light, isReversed, waves, wavesPerMicron, density, rays } = piece;
  return {
    from: -to,
    to: -from,
    light,
    isReversed,
    waves: flip(waves),
    wavesPerMicron: flip(wavesPerMicron),
    density: flip(density),
    rays,
  };
}

/** One of a piece's polynomials at a place on the sphere. */
export function valueOn({ from, to }: Piece, terms: Polynomial, at: number): number {
  return evaluate(terms, (2 * at - from - to) / (to - from));
}
