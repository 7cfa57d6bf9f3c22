import type { Beam, Fate } from '../trace/beam.js';
import { mirrored, pieceThrough, straightPieces, type Piece, type RaySet } from './piece.js';
import { DEGREE, evaluate, NODES, runningIntegral } from './polynomial.js';

/** Pieces, ascending, whose light interferes. */
export type Sheet = readonly Piece[];

/** The wavefront on the reference sphere, from the rays along a straight line across the unit pupil. */
export interface Chord {
  /** One, unless the rays cross before they reach the sphere, so that the wavefront folds. */
  readonly sheets: readonly Sheet[];
  /** Its lit length, in radii of the pupil. */
  readonly light: number;
  /** Whether the light ends anywhere because rays cannot be traced, and not at an aperture. */
  readonly losesRays: boolean;
}

export type Axis = 'x' | 'y';

const MOST_SPLITS = 5;
/** In radii of the pupil: how well the edge of the light is found, and how well rays are aimed. */
const EDGE = 1e-3;
const AIM = 5e-5;
/** A chord that may cross an obscuration starts in this many parts, so that none over 3% of the pupil's width is missed. */
const SEARCH_PARTS = 6;

/** What a chord's sideways drift over the sphere has added to its waves and to their change with focus, up to a ray. */
interface Drift {
  readonly across: number;
  readonly slope: number;
  readonly slopePerMicron: number;
  readonly waves: number;
  readonly wavesPerMicron: number;
}

/**
 * Traces the chord that runs along an axis, at `offset` on the other. A wavefront is smooth, so a few rays and a
 * polynomial through them stand for any number of samples.
 */
export function traceChord(beam: Beam, axis: Axis, offset: number, obscured: boolean): Chord {
  const pieces: Piece[] = [];
  let losesRays = false;
  let drift: Drift | undefined;
  const send = (at: number): Fate => (axis === 'x' ? beam.send(at, offset, AIM) : beam.send(offset, at, AIM));
  const [lengthwise, sideways] = axis === 'x' ? [beam.x, beam.y] : [beam.y, beam.x];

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
    const traced: Traced = {
      place: [],
      along: [],
      across: [],
      waves: [],
      wavesPerMicron: [],
      slope: [],
      slopePerMicron: [],
    };
    const { place } = traced;
    const fates: Fate[] = [];
    for (const node of NODES) {
      const at = (from + to + node * (to - from)) / 2;
      fates.push(send(at));
      place.push(at);
      traced.along.push(lengthwise.frequency);
      traced.across.push(sideways.frequency);
      traced.waves.push(beam.waves);
      traced.wavesPerMicron.push(beam.wavesPerMicron);
      traced.slope.push(sideways.slope);
      traced.slopePerMicron.push(sideways.slopePerMicron);
    }
    if (fates.every((fate) => fate === 'lit')) {
      const { rays, after } = straightened(traced, drift);
      const piece = pieceThrough(rays);
      if (piece || splits >= MOST_SPLITS) {
        pieces.push(...(piece ? [piece] : straightPieces(rays)));
        drift = after;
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
      const low = first === 0 ? from : edgeBetween(place[first], place[first - 1], fates[first - 1]);
      const high = last === DEGREE ? to : edgeBetween(place[last], place[last + 1], fates[last + 1]);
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
  const all = axis === 'x' ? [...pieces.map(mirrored).reverse(), ...pieces] : pieces;
  return { sheets: sheetsOf(all), light: all.reduce((sum, { light }) => sum + light, 0), losesRays };
}

type Traced = Record<'place' | 'along' | keyof Drift, number[]>;

/**
 * A distorted pupil bends a chord on the sphere, while the OTF compares points on a straight line. Taking out
 * ∫ (∂W/∂v) dv, where v is the place across the chord, leaves the wavefront of that line.
 */
function straightened(traced: Traced, before: Drift | undefined): { rays: RaySet; after: Drift } {
  const { place, along, across, slope, slopePerMicron } = traced;
  // Over a gap in the light, the trapezoid rule has to do.
  const half = before ? (across[0] - before.across) / 2 : 0;
  const start = before ? before.waves + half * (before.slope + slope[0]) : 0;
  const startPerMicron = before ? before.wavesPerMicron + half * (before.slopePerMicron + slopePerMicron[0]) : 0;
  const waves = runningIntegral(slope, across, start);
  const wavesPerMicron = runningIntegral(slopePerMicron, across, startPerMicron);
  const after = {
    across: across[DEGREE],
    slope: slope[DEGREE],
    slopePerMicron: slopePerMicron[DEGREE],
    waves: waves[DEGREE],
    wavesPerMicron: wavesPerMicron[DEGREE],
  };
  for (let j = 0; j <= DEGREE; j++) {
    waves[j] = traced.waves[j] - waves[j];
    wavesPerMicron[j] = traced.wavesPerMicron[j] - wavesPerMicron[j];
  }
  return { rays: { place, along, across, tracedWaves: traced.waves, waves, wavesPerMicron }, after };
}

/** Starts a new sheet wherever the rays turn back. */
function sheetsOf(pieces: readonly Piece[]): Sheet[] {
  const sheets: Piece[][] = [];
  pieces.forEach((piece, k) => {
    const before = k > 0 ? pieces[k - 1] : undefined;
    const goesOn = before?.isReversed === piece.isReversed && piece.from < before.from === piece.isReversed;
    if (goesOn) sheets[sheets.length - 1].push(piece);
    else sheets.push([piece]);
  });
  return sheets.map((sheet) => (sheet[0].isReversed ? sheet.reverse() : sheet));
}

/**
 * Writes the field of `weight` times a sheet's light into a row of cells that are `step` wide and begin where it does. `waves` must start as NaN and
 * `amplitudes` as 0. A cell at the edge of the light counts by the share of it that is lit.
 */
export function sampleSheet(
  sheet: Sheet,
  step: number,
  weight: number,
  waves: Float64Array,
  amplitudes: Float64Array,
): void {
  const origin = sheet[0].from;
  for (const piece of sheet) {
    const from = (piece.from - origin) / step;
    const to = (piece.to - origin) / step;
    const scale = 1 / (to - from);
    for (let k = Math.floor(from); k < to && k < waves.length; k++) {
      const low = Math.max(k, from);
      const high = Math.min(k + 1, to);
      const t = (low + high - from - to) * scale;
      waves[k] = evaluate(piece.waves, t);
      amplitudes[k] += (high - low) * Math.sqrt(Math.max(evaluate(piece.density, t), 0) * step * weight);
    }
  }
}
