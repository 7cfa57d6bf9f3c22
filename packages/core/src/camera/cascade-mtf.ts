import { mergeWarnings } from '../model/warning.js';
import { Mtf } from '../imaging/mtf.js';
import { invalidOption } from '../model/check.js';
import { combined, modelsOf, type Blur } from './blurs.js';
import { coarseStepWarnings } from './coarse-steps.js';

/** A lens's whole two-dimensional MTF multiplied by those of the rest of the camera, on the same axes. */
export function cascadeMtf(mtf: Mtf, blurs: readonly Blur[]): Mtf {
  if (mtf?.kind !== 'mtf') throw invalidOption('mtf', mtf?.kind ?? mtf, 'an Mtf');
  const models = modelsOf(blurs);
  const transfer = combined(models);
  const { x, y, cutoff } = mtf;
  const data = mtf.data.map(
    (value, i) => value && value * Math.abs(transfer(x[i % x.length], y[Math.floor(i / x.length)])),
  );

  const slices = mtf.slices();
  const message = "Raise the pupil's samples or a given PSF's pad, or use cascade with closer frequencies.";
  // Only an MTF from a pupil has a cutoff.
  const cure = { option: cutoff === undefined ? 'pad' : 'samples', message };
  const coarse = [
    ...coarseStepWarnings(slices.x.coords, slices.x.values, (f) => transfer(f, 0), cure),
    ...coarseStepWarnings(slices.y.coords, slices.y.values, (f) => transfer(0, f), cure),
  ];
  const warnings = mergeWarnings(mtf.warnings, ...models.map((model) => model.warnings), coarse.slice(0, 1));
  return new Mtf({ data, x, y, cutoff, warnings });
}
