import { allocate } from '../model/allocate.js';
import type { Grid } from '../model/grid.js';
import { once } from '../model/lazy.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { phaseOfRow } from '../fourier/contract/field.js';
import { invalidOption } from '../model/check.js';
import { checkGridLimit } from '../model/grid-limit.js';
import { gridToData } from '../model/read-grid.js';
import { readWarnings } from '../model/read-warnings.js';
import { angleWarnings } from '../units/azimuth.js';
import { mapWarnings } from './warnings/pupil-maps.js';
import { wavelengthWarnings } from './warnings/wavelength.js';
import { micronsPer, type PathUnit } from './zernike/path-unit.js';
import { latticeAxis } from './model/lattice.js';
import { pupilModel, type PupilModel, type PupilOptions } from './model/pupil-model.js';
import { sampleField } from './model/sample-field.js';

/** The optical path over a pupil: axes in mm, NaN outside the aperture. */
export interface Wavefront extends Grid {
  readonly kind: 'wavefront';
  readonly unit: PathUnit;
}

const models = /* @__PURE__ */ new WeakMap<Pupil, PupilModel>();

/** The aperture of a lens, and the wavefront that leaves it. */
export class Pupil {
  readonly kind = 'pupil';
  /** The aperture's width, in mm. */
  readonly dia: number;
  /** In µm. */
  readonly wavelength: number;
  /** Points across the pupil. */
  readonly samples: number;
  readonly warnings: readonly MtfWarning[];
  readonly #options: PupilOptions;
  readonly #spread = once(() => spread(this.wavefront().data));

  constructor(options: PupilOptions = {}) {
    const model = pupilModel(options);
    models.set(this, model);
    this.dia = model.dia;
    this.wavelength = model.wavelength;
    this.samples = model.lattice.samples;
    this.warnings = mergeWarnings(
      readWarnings(options.warnings),
      wavelengthWarnings(model.wavelength),
      mapWarnings(model),
      angleWarnings('aperture.rotation', options.aperture?.rotation),
      angleWarnings('aperture.vanes.rotation', options.aperture?.vanes?.rotation),
    );
    this.#options = copyOptions(options, model.opd, model.transmission);
    Object.freeze(this);
  }

  /** The wavefront's RMS about its mean, over the open samples, in waves. Tilt and focus count. */
  get rms(): number {
    return this.#spread().rms;
  }

  /** The wavefront's peak to valley, over the open samples, in waves. */
  get pv(): number {
    return this.#spread().pv;
  }

  /** The wavefront at the pupil's samples. `unit` defaults to waves. */
  wavefront(unit: PathUnit = 'waves'): Wavefront {
    const model = modelOf(this);
    const { lattice } = model;
    const { samples } = lattice;
    checkGridLimit(samples, samples, `samples: ${samples}`, model.maxGrid);
    const data = allocate(samples * samples);
    const field = sampleField(model, model.terms, lattice, micronsPer(unit, model.wavelength));
    for (let row = 0; row < samples; row++) phaseOfRow(field, row, data.subarray(row * samples, (row + 1) * samples));
    return { kind: 'wavefront', unit, data, x: latticeAxis(lattice, 'x'), y: latticeAxis(lattice, 'y') };
  }

  /** The options that rebuild this pupil, as plain data. */
  toData(): PupilOptions {
    const { opd, transmission } = modelOf(this);
    return {
      ...copyOptions(this.#options, opd && gridToData(opd), transmission && gridToData(transmission)),
      ...(this.warnings.length > 0 && { warnings: [...this.warnings] }),
    };
  }
}

/** What the optics need of a pupil. Refuses anything that is not one. */
export function modelOf(pupil: Pupil): PupilModel {
  // A program that loads core by both import and require has two Pupil classes, and each takes the other's.
  const model = models.get(pupil) ?? (pupil?.kind === 'pupil' && pupil.toData && pupilModel(pupil.toData()));
  if (!model) throw invalidOption('pupil', pupil, 'a Pupil, made by new Pupil(options)');
  return model;
}

function copyOptions(options: PupilOptions, path: PupilOptions['transmission'], amplitude: typeof path): PupilOptions {
  const { aperture, zernikes, opd, transmission, warnings, ...numbers } = options;
  const copy: PupilOptions = numbers;
  if (aperture) copy.aperture = { ...aperture, ...(aperture.vanes && { vanes: { ...aperture.vanes } }) };
  if (zernikes) copy.zernikes = { ...zernikes, terms: { ...zernikes.terms } };
  if (opd && path) copy.opd = { data: path.data, x: path.x, y: path.y, unit: opd.unit };
  if (transmission) copy.transmission = amplitude;
  return copy;
}

/** Of the open samples, which are those that are not NaN. */
function spread(wavefront: Float64Array): { rms: number; pv: number } {
  let count = 0;
  let sum = 0;
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < wavefront.length; i++) {
    const value = wavefront[i];
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  let squares = 0;
  for (let i = 0; i < wavefront.length; i++) squares += (wavefront[i] - sum / count) ** 2 || 0;
  return { rms: Math.sqrt(squares / count), pv: high - low };
}
