import type { MtfWarning } from '../../model/warning.js';
import { phaseOfRow, type Field } from '../../fourier/contract/field.js';
import { ON_OUTLINE, type Outline } from '../../pupil/aperture/outline.js';
import type { Focus } from '../../pupil/focus.js';
import type { PupilModel } from '../../pupil/model/pupil-model.js';
import type { SampledPupil } from '../../pupil/model/sample-field.js';
import { mapDetailWarnings } from '../../pupil/warnings/map-detail.js';
import { moreSamples } from '../../pupil/warnings/more-samples.js';

/** In waves between neighbours. At 0.5 light wraps round the PSF's grid, and the rim is steeper than the last pair. */
const STEEPEST = 0.45;

/** Warns where a pupil's samples or padding cannot hold its aperture and maps. `fields` has one for each of the focus's lines. */
export function latticeWarnings(model: PupilModel, focus: Focus, fields: readonly SampledPupil[]): MtfWarning[] {
  const { samples, step } = model.lattice;
  const warnings: MtfWarning[] = [];
  if (focus.Q < 2) {
    warnings.push({
      code: 'aliased',
      message: `Q is ${focus.Q}, and below 2 the MTF aliases. Set Q: 2.`,
      option: 'Q',
      suggested: 2,
    });
  }

  const { aperture, dia } = model;
  const widestStep = (step * focus.lines[focus.lines.length - 1].wavelength) / focus.lines[0].wavelength;
  const vaneWidth = aperture?.vanes.length ? (aperture.vaneWidth * dia) / 2 : Infinity;
  if (vaneWidth < widestStep) {
    const fault = `The vanes are ${+vaneWidth.toPrecision(3)} mm wide and the samples ${+widestStep.toPrecision(3)} mm apart, so the MTF may be off.`;
    warnings.push(moreSamples('thin-vanes', fault, (samples * widestStep) / vaneWidth));
  }
  return [...warnings, ...mapDetailWarnings(model, fields[0], focus.lines[0].wavelength)];
}

/** Warns where a pupil's samples cannot hold its wavefront. */
export function wavefrontWarnings(model: PupilModel, focus: Focus, fields: readonly Field[]): MtfWarning[] {
  // A longer line has wider steps but fewer waves in each, so the shortest speaks for all.
  return riseBound(model, focus) < STEEPEST ? [] : steepnessWarnings(fields.slice(0, 1), model.lattice.samples);
}

/** Warns where any of these fields, of a pupil with `samples` points across, changes too much from one to the next. */
export function steepnessWarnings(fields: readonly Field[], samples: number): MtfWarning[] {
  const rise = Math.max(...fields.map(steepestRise));
  if (rise < STEEPEST) return [];
  const fault = `The wavefront changes by up to ${rise.toFixed(2)} waves between samples, too steep for ${samples} samples.`;
  return [moreSamples('steep-wavefront', fault, (1.2 * samples * rise) / STEEPEST)];
}

/**
 * Spares most lenses the search. Within the unit disc a Zernike mode is steepest along the radius at the rim, where its
 * slope is (n (n + 2) − m²) / 2 times its peak.
 */
function riseBound({ aperture, opd, dia, lattice }: PupilModel, { terms, lines }: Focus): number {
  if (opd || !aperture || !isInUnitDisc(aperture.outline)) return Infinity;
  const slope = terms.reduce((sum, { n, m, peak }) => sum + (n * (n + 2) - m * m) * Math.abs(peak), 0) / dia;
  return (slope * lattice.step) / lines[0].wavelength;
}

function isInUnitDisc(outline: Outline): boolean {
  if (outline.kind === 'ellipse') return Math.max(outline.a, outline.b) <= 1;
  return outline.corners.every(([x, y]) => Math.hypot(x, y) <= 1 + ON_OUTLINE);
}

function steepestRise(field: Field): number {
  let below = new Float64Array(field.samples).fill(NaN);
  let here = below.slice();
  let steepest = 0;
  for (let row = 0; row < field.samples; row++) {
    [below, here] = [here, below];
    phaseOfRow(field, row, here);
    for (let column = 0; column < here.length; column++) {
      const across = column > 0 ? Math.abs(here[column] - here[column - 1]) : 0;
      const up = Math.abs(here[column] - below[column]);
      // A closed sample is NaN, and fails both tests.
      if (across > steepest) steepest = across;
      if (up > steepest) steepest = up;
    }
  }
  return steepest;
}
