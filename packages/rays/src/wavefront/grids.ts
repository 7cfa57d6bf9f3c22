import { psfFromWavefronts, Pupil, type MtfWarning, type Psf } from '@mtf-kit/core';
import { sampleChord } from './chord.js';
import { cutoffOf, rayLandings, type FieldPupil } from './field-pupil.js';
import type { LinePupil } from './line-pupil.js';

type Steps = { x: number; y: number };

/** A line's wavefront on a square grid over the exit pupil, whose samples are `frequencyStep` apart. */
function sampleLine(line: LinePupil, samples: number, frequencyStep: Steps): Float64Array {
  const waves = new Float64Array(samples * samples).fill(NaN);
  for (let row = 0; row < samples; row++) {
    const y = ((2 * row + 1 - samples) * frequencyStep.y) / line.scale.y;
    if (Math.abs(y) >= 1) continue;
    const step = (2 * frequencyStep.x) / Math.abs(line.scale.x);
    sampleChord(line.chord('x', y), step, waves.subarray(row * samples, (row + 1) * samples));
  }
  return waves;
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
  const lines = pupil.map((line) => ({ waves: sampleLine(line, samples, frequencyStep), weight: line.weight }));
  return psfFromWavefronts({ lines, samples, frequencyStep, cutoff: Math.max(x, y), warnings });
}

/** One line's exit pupil, at the size and shape that it has from a distance of `efl`, with which it gives the right MTF. */
export function pupilOf(line: LinePupil, samples: number, efl: number, warnings: readonly MtfWarning[]): Pupil {
  const { wavelength } = line.beam;
  const step = Math.max(Math.abs(line.scale.x), Math.abs(line.scale.y)) / samples;
  const x = Float64Array.from(
    { length: samples },
    (_, k) => ((k - (samples - 1) / 2) * step * wavelength * efl) / 1000,
  );
  const data = sampleLine(line, samples, { x: step, y: step });
  return new Pupil({ wavelength, opd: { data, x, y: x, unit: 'waves' }, warnings });
}
