import { checkChoice, checkFinite, checkNumbers, checkOptions, invalidOption } from '../model/check.js';
import type { Curve } from '../model/curve.js';
import { mergeWarnings } from '../model/warning.js';
import { angleWarnings, describeAzimuth } from '../units/azimuth.js';
import { atmosphere } from './atmosphere.js';
import type { BlurModel } from './blur-model.js';
import { jitter } from './jitter.js';
import { olpf } from './olpf.js';
import { pixel } from './pixel.js';
import { smear } from './smear.js';

const SOURCES = { pixel, olpf, jitter, smear, atmosphere };

/** A source of blur beyond the lens, as plain data. Lengths at the image are in µm. */
export type Blur = Parameters<(typeof SOURCES)[keyof typeof SOURCES]>[0];

/** Checks a blur, which errors call `name`. */
function modelOf(blur: Blur, name: string): BlurModel {
  if (typeof blur !== 'object' || blur === null) throw invalidOption(name, blur, 'an object with a type');
  const type = checkChoice(`${name}.type`, blur.type, Object.keys(SOURCES) as Blur['type'][]);
  const build = SOURCES[type] as (blur: Blur, name: string) => BlurModel;
  const model = build(blur, name);
  const { label = model.label } = blur;
  if (typeof label !== 'string') throw invalidOption(`${name}.label`, label, 'a string');
  return { ...model, label };
}

export function modelsOf(blurs: readonly Blur[]): BlurModel[] {
  if (!Array.isArray(blurs)) throw invalidOption('blurs', blurs, "a list, such as [{ type: 'pixel', pitch: 5 }]");
  return Array.from(blurs, (blur: Blur, i) => modelOf(blur, `blurs[${i}]`));
}

/** The transfer function of several blurs together. */
export function combined(models: readonly BlurModel[]): BlurModel['transfer'] {
  return (fx, fy) => models.reduce((product, { transfer }) => product * transfer(fx, fy), 1);
}

export interface BlurMtfOptions {
  /** cy/mm. */
  frequencies: ArrayLike<number>;
  /** The direction of the frequency, in radians from +x toward +y. Default 0. */
  azimuth?: number;
}

/** The MTF of one blur alone. */
export function blurMtf(blur: Blur, options: BlurMtfOptions): Curve {
  const { label, transfer, warnings } = modelOf(blur, 'blur');
  checkOptions('blurMtf', options, ['frequencies', 'azimuth']);
  const coords = checkNumbers('frequencies', options.frequencies);
  const azimuth = checkFinite('azimuth', options.azimuth ?? 0);
  return {
    ...describeAzimuth(azimuth),
    label,
    coords,
    values: coords.map((f) => Math.abs(transfer(f * Math.cos(azimuth), f * Math.sin(azimuth)))),
    axis: 'frequency',
    unit: 'cy/mm',
    warnings: mergeWarnings(warnings, angleWarnings('azimuth', azimuth)),
  };
}
