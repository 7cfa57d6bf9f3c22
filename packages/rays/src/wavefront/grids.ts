import { psfFromWavefronts, Pupil, type MtfWarning, type Psf } from '@mtf-kit/core';
import type { Chord } from './chord.js';
import { cutoffOf, rayLandings, type FieldPupil } from './field-pupil.js';
import { SURVEY_STRIPS, type LinePupil } from './line-pupil.js';
import { fitAlong, valueOn } from './piece.js';

type Steps = { x: number; y: number };

/** What a chord along x has in each column of a grid's right half. `across` is NaN where it is dark. */
type Columns = Record<'across' | 'waves' | 'density', Float64Array>;

function columnsOf({ sheets }: Chord, samples: number, step: number): Columns {
  const [across, waves, density] = [0, 1, 2].map(() => new Float64Array(samples).fill(NaN));
  const middle = (samples - 1) / 2;
  for (const piece of sheets.flat()) {
    const { rays } = piece;
    // A mirrored piece has its twin's rays, and the twin fills both halves.
    if (piece.from !== Math.min(...rays.along)) continue;
    const [acrossTerms, waveTerms] = [rays.across, rays.tracedWaves].map((values) => fitAlong(rays, values));
    const last = Math.min(Math.floor(piece.to / step + middle + 1e-6), samples - 1);
    for (let k = Math.max(Math.ceil(piece.from / step + middle - 1e-6), 0); k <= last; k++) {
      const [at, twin] = [(k - middle) * step, samples - 1 - k];
      across[k] = across[twin] = valueOn(piece, acrossTerms, at);
      waves[k] = waves[twin] = valueOn(piece, waveTerms, at);
      density[k] = density[twin] = Math.max(valueOn(piece, piece.density, at), 0);
    }
  }
  return { across, waves, density };
}

/**
 * A line's field on a square grid over the reference sphere, whose samples are `step` apart in cy/mm. Each column is
 * interpolated between the chords that cross it, and the light between two chords is shared by the rows that they enclose.
 */
function sampleLine(line: LinePupil, samples: number, step: Steps): { waves: Float64Array; amplitude: Float64Array } {
  const waves = new Float64Array(samples * samples).fill(NaN);
  const amplitude = new Float64Array(samples * samples);
  const [low, high] = line.reach('y');
  const rowOf = (across: number): number => (across - (low + high) / 2) / step.y + (samples - 1) / 2;
  const chords = Array.from({ length: samples }, (_, k) =>
    columnsOf(line.trace('x', (2 * k + 1) / samples - 1), samples, step.x),
  );
  for (let k = 0; k + 1 < samples; k++) {
    const [first, second] = [chords[k], chords[k + 1]];
    for (let column = 0; column < samples; column++) {
      const start = rowOf(first.across[column]);
      const rise = rowOf(second.across[column]) - start;
      if (Number.isNaN(rise)) continue;
      // On average the light ends half a strip past the last chord that has any.
      const from = start - (Number.isFinite(chords[k - 1]?.across[column]) ? 0 : rise / 2);
      const to = start + rise + (Number.isFinite(chords[k + 2]?.across[column]) ? 0 : rise / 2);
      const magnitude = Math.sqrt((first.density[column] + second.density[column]) / Math.abs(rise));
      for (let row = Math.max(Math.ceil(Math.min(from, to)), 0); row < Math.max(from, to) && row < samples; row++) {
        const share = (row - start) / rise;
        waves[row * samples + column] = first.waves[column] + share * (second.waves[column] - first.waves[column]);
        amplitude[row * samples + column] = magnitude;
      }
    }
  }
  return { waves, amplitude };
}

/** A grid holds one value a point, so it misses light that overlaps other light on the sphere. This share is worth a warning. */
const NOTICEABLE_FOLD = 0.01;

function foldWarnings(pupil: FieldPupil): MtfWarning[] {
  const folded = (['x', 'y'] as const).map((axis) =>
    pupil.reduce((sum, line) => {
      const light = [0, 0];
      for (const { chord, weight } of line.strips(axis, SURVEY_STRIPS)) {
        for (const piece of chord.sheets.flat()) light[+piece.isReversed] += weight * piece.light;
      }
      return sum + (line.weight * Math.min(...light)) / (light[0] + light[1]);
    }, 0),
  );
  if (Math.max(...folded) < NOTICEABLE_FOLD) return [];
  const message = `This field is so aberrated that its rays cross in the exit pupil, which a map cannot show. Its curves against frequency allow for that, but its wavefront, PSF and MTF map do not.`;
  return [{ code: 'folded-wavefront', message }];
}

/** The fewest and the most samples that are chosen unasked. */
const FEWEST = 128;
const MOST = 1024;
/** Linear interpolation between the samples of a two-dimensional MTF is to be off by less than this. */
const INTERPOLATION = 0.002;

/** Enough samples for the MTF to be read between them. Light at a distance d bends it as cos(2π d f) does. */
export function samplesFor(pupil: FieldPupil): number {
  const needs = (['x', 'y'] as const).map((axis) => {
    const variance = rayLandings(pupil, axis).reduce((sum, { distance, share }) => sum + share * distance ** 2, 0);
    return cutoffOf(pupil, axis) * Math.PI * Math.sqrt(variance / (2 * INTERPOLATION));
  });
  return Math.min(2 ** Math.ceil(Math.log2(Math.max(FEWEST, ...needs))), MOST);
}

export function psfOf(pupil: FieldPupil, samples: number, warnings: readonly MtfWarning[]): Psf {
  const [x, y] = [cutoffOf(pupil, 'x'), cutoffOf(pupil, 'y')];
  const frequencyStep = { x: x / samples, y: y / samples };
  const lines = pupil.map((line) => ({ ...sampleLine(line, samples, frequencyStep), weight: line.weight }));
  const cutoff = Math.max(x, y);
  return psfFromWavefronts({ lines, samples, frequencyStep, cutoff, warnings: [...warnings, ...foldWarnings(pupil)] });
}

/** One line's exit pupil, at the size and shape that it has from a distance of `efl`, with which it gives the right MTF. */
export function pupilOf(line: LinePupil, samples: number, efl: number, warnings: readonly MtfWarning[]): Pupil {
  const { wavelength } = line.beam;
  const step = Math.max(line.cutoff('x'), line.cutoff('y')) / samples;
  const x = Float64Array.from(
    { length: samples },
    (_, k) => ((k - (samples - 1) / 2) * step * wavelength * efl) / 1000,
  );
  const { waves, amplitude } = sampleLine(line, samples, { x: step, y: step });
  const brightest = amplitude.reduce((most, value) => Math.max(most, value));
  return new Pupil({
    wavelength,
    opd: { data: waves, x, y: x, unit: 'waves' },
    transmission: { data: amplitude.map((value) => value / brightest), x, y: x },
    warnings: [...warnings, ...foldWarnings([line])],
  });
}
