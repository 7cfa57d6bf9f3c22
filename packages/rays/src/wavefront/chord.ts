import type { Beam, Fate } from '../trace/beam.js';

/** A lit stretch of a chord. Its polynomials are in a variable that goes from −1 at `from` to +1 at `to`. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly waves: readonly number[];
  readonly wavesPerMicron: readonly number[];
}

/** The wavefront along a straight line across the unit pupil. */
export interface Chord {
  /** Ascending. Between them no light passes. */
  readonly pieces: readonly Piece[];
  /** Whether the light ends anywhere because rays cannot be traced, and not at an aperture. */
  readonly losesRays: boolean;
}

export type Axis = 'x' | 'y';

const DEGREE = 8;
/** A piece is split until its last two Chebyshev terms are below this many waves, … */
const TOLERANCE = 0.005;
/** … plus this share of its range: light from where the wavefront is steep lands too far off for its phase to count. */
const RELATIVE_TOLERANCE = 1e-4;
const MOST_SPLITS = 5;
/** In radii of the pupil: how well the edge of the light is found, and how well rays are aimed. */
const EDGE = 1e-3;
const AIM = 1e-5;
/** A chord that may cross an obscuration starts in this many parts, so that none over 3% of the pupil's width is missed. */
const SEARCH_PARTS = 6;

/** Chebyshev's extrema, ascending. */
const NODES = /* @__PURE__ */ Array.from({ length: DEGREE + 1 }, (_, j) => -Math.cos((Math.PI * j) / DEGREE));
/** For each node, the coefficients by ascending power of Lagrange's polynomial, which is 1 there and 0 at the others. */
const LAGRANGE = /* @__PURE__ */ NODES.map((node) =>
  NODES.filter((other) => other !== node).reduce(
    (product, other) => [...product, 0].map((term, k) => ((product[k - 1] ?? 0) - other * term) / (node - other)),
    [1],
  ),
);

function polynomialThrough(values: readonly number[]): number[] {
  const coefficients: number[] = [];
  for (let k = 0; k <= DEGREE; k++) {
    let sum = 0;
    for (let j = 0; j <= DEGREE; j++) sum += values[j] * LAGRANGE[j][k];
    coefficients.push(sum);
  }
  return coefficients;
}

/** One of a piece's polynomials at a position along the chord. */
export function valueOn({ from, to }: Piece, c: readonly number[], position: number): number {
  const t = (2 * position - from - to) / (to - from);
  return c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * (c[4] + t * (c[5] + t * (c[6] + t * (c[7] + t * c[8])))))));
}

/**
 * Traces the chord that runs along an axis, at `offset` on the other. A wavefront is smooth, so a few rays and a
 * polynomial through them stand for any number of samples.
 */
export function traceChord(beam: Beam, axis: Axis, offset: number, obscured: boolean): Chord {
  const pieces: Piece[] = [];
  let losesRays = false;
  const send = (at: number): Fate => (axis === 'x' ? beam.send(at, offset, AIM) : beam.send(offset, at, AIM));

  const edgeBetween = (lit: number, dark: number, fate: Fate): number => {
    while (Math.abs(lit - dark) > EDGE) {
      const middle = (lit + dark) / 2;
      const found = send(middle);
      if (found === 'lit') lit = middle;
      else [dark, fate] = [middle, found];
    }
    losesRays ||= fate === 'lost';
    return lit;
  };

  const cover = (from: number, to: number, splits: number): void => {
    const [places, waves, perMicron]: number[][] = [[], [], []];
    const fates = NODES.map((node, j) => {
      places[j] = (from + to + node * (to - from)) / 2;
      const fate = send(places[j]);
      waves[j] = beam.waves;
      perMicron[j] = beam.wavesPerMicron;
      return fate;
    });
    if (fates.every((fate) => fate === 'lit')) {
      const fit = polynomialThrough(waves);
      // Chebyshev's polynomial of degree n leads with 2ⁿ⁻¹.
      const tail = Math.abs(fit[DEGREE]) / 2 ** (DEGREE - 1) + Math.abs(fit[DEGREE - 1]) / 2 ** (DEGREE - 2);
      if (splits >= MOST_SPLITS || tail < TOLERANCE + RELATIVE_TOLERANCE * Math.abs(waves[DEGREE] - waves[0])) {
        pieces.push({ from, to, waves: fit, wavesPerMicron: polynomialThrough(perMicron) });
      } else {
        cover(from, (from + to) / 2, splits + 1);
        cover((from + to) / 2, to, splits + 1);
      }
      return;
    }
    for (let first = 0; first <= DEGREE && splits <= MOST_SPLITS; first++) {
      if (fates[first] !== 'lit') continue;
      let last = first;
      while (fates[last + 1] === 'lit') last++;
      const low = first === 0 ? from : edgeBetween(places[first], places[first - 1], fates[first - 1]);
      const high = last === DEGREE ? to : edgeBetween(places[last], places[last + 1], fates[last + 1]);
      if (high - low > EDGE) cover(low, high, splits + 1);
      first = last;
    }
  };

  // The pupil is its own mirror image in x, so a chord along x is traced from its middle.
  const end = Math.sqrt(1 - offset * offset);
  const start = axis === 'x' ? 0 : -end;
  const parts = obscured ? SEARCH_PARTS / (axis === 'x' ? 2 : 1) : 1;
  const boundary = (k: number): number => start + ((end - start) * k) / parts;
  for (let k = 0; k < parts && end > 0; k++) cover(boundary(k), boundary(k + 1), 0);
  return { pieces: axis === 'x' ? [...pieces.map(mirrored).reverse(), ...pieces] : pieces, losesRays };
}

function mirrored({ from, to, waves, wavesPerMicron }: Piece): Piece {
  const flip = (term: number, power: number): number => (power % 2 ? -term : term);
  return { from: -to, to: -from, waves: waves.map(flip), wavesPerMicron: wavesPerMicron.map(flip) };
}

export function litLength({ pieces }: Chord): number {
  return pieces.reduce((sum, { from, to }) => sum + to - from, 0);
}

/** Writes a chord's waves into a row whose samples lie `step` apart about the middle of the pupil. NaN is no light. */
export function sampleChord({ pieces }: Chord, step: number, row: Float64Array): void {
  const middle = (row.length - 1) / 2;
  row.fill(NaN);
  for (const piece of pieces) {
    const end = Math.min(Math.floor(piece.to / step + middle), row.length - 1);
    for (let k = Math.max(Math.ceil(piece.from / step + middle), 0); k <= end; k++) {
      row[k] = valueOn(piece, piece.waves, (k - middle) * step);
    }
  }
}
