import { checkOptions, checkPositive, showValue } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';

/** What ties the frequency units together. Only those that a conversion uses are needed. */
export interface FrequencyScale {
  /** Pixel pitch in µm, for cy/px. */
  pitch?: number | undefined;
  /** In mm, for lw/ph. */
  pictureHeight?: number | undefined;
  /** The picture height in pixels: with it, cy/px and lw/ph convert into each other without a pitch. */
  pictureRows?: number | undefined;
  /** Focal length in mm, for cy/mrad and cy/deg. */
  efl?: number | undefined;
}

export const SCALE_OPTIONS = ['pitch', 'pictureHeight', 'pictureRows', 'efl'] as const;

/** A unit, as so many of the base unit of its kind. Units of one kind convert with no scale. */
interface Measure {
  base: string;
  size: number;
}

const METRIC = { pm: 1e-6, nm: 1e-3, um: 1, µm: 1, μm: 1, mm: 1e3, cm: 1e4, dm: 1e5, m: 1e6, km: 1e9 };
const DEGREE = (1000 * Math.PI) / 180;

/** Lengths and angles. The inch is 25.4 mm exactly (NIST Special Publication 811, appendix B). */
const SPANS = new Map<string, Measure>(
  Object.entries({
    um: { ...METRIC, angstrom: 1e-4, thou: 25.4, in: 25_400, ft: 304_800 },
    mrad: { urad: 1e-3, mrad: 1, rad: 1e3, deg: DEGREE, arcmin: DEGREE / 60, arcsec: DEGREE / 3600 },
    px: { px: 1 },
    ph: { ph: 1 },
  }).flatMap(([base, sizes]) => Object.entries(sizes).map(([unit, size]) => [unit, { base, size }] as const)),
);

/** What a frequency counts, in cycles. A line pair is a cycle, and a line width is half of one. */
const CYCLES = new Map(Object.entries({ cy: 1, lp: 1, lw: 1 / 2, rad: 1 / (2 * Math.PI) }));

function frequencyParts(unit: string): { cycles: number; per: Measure } | undefined {
  const [counted, span, ...rest] = String(unit).split('/');
  const [cycles, per] = [CYCLES.get(counted), SPANS.get(span)];
  return cycles && per && rest.length === 0 ? { cycles, per } : undefined;
}

/** Whether a unit is one of spatial frequency: cy, lp, lw or rad, over a length, an angle, px or ph. */
export function isFrequencyUnit(unit: string): boolean {
  return frequencyParts(unit) !== undefined;
}

/**
 * What to multiply a value in `from` by, to have it in `to`, where that needs no scale: two lengths, two angles, or
 * frequencies such as cy/um and lp/mm. Otherwise undefined. `unitRatio('in', 'mm')` is 25.4.
 */
export function unitRatio(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const [a, b] = [SPANS.get(from), SPANS.get(to)];
  if (a && b) return a.base === b.base ? a.size / b.size : undefined;
  const [f, g] = [frequencyParts(from), frequencyParts(to)];
  return f && g && f.per.base === g.per.base ? (f.cycles * g.per.size) / (g.cycles * f.per.size) : undefined;
}

/** Checks the scale among a function's options, and gives it alone. */
export function scaleIn(options: FrequencyScale): FrequencyScale {
  const given = SCALE_OPTIONS.filter((name) => options[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, checkPositive(name, options[name])]));
}

/**
 * What to multiply a length, an angle or a frequency in `from` by, to have it in `to`. Where `scale` lacks what the
 * conversion needs, the error's `option` names it.
 */
export function unitFactor(from: string, to: string, scale: FrequencyScale = {}): number {
  checkOptions('the frequency scale', scale, SCALE_OPTIONS);
  const { pictureRows = NaN, efl = NaN, ...given } = scaleIn(scale);
  const ratio = unitRatio(from, to);
  if (ratio !== undefined) return ratio;
  const [f, g] = [frequencyParts(from), frequencyParts(to)];
  if (!f || !g) {
    const message = `There is no conversion from the unit ${showValue(from)} to ${showValue(to)}.`;
    throw new MtfError('invalid-option', message, { option: 'unit' });
  }

  // With the number of rows, pixels and the picture height need no physical size, so any pitch gives the same factor.
  const isOnSensor = [f, g].every(({ per }) => per.base === 'px' || per.base === 'ph') && pictureRows > 0;
  const pitch = isOnSensor ? 1 : (given.pitch ?? (1000 * (given.pictureHeight ?? NaN)) / pictureRows);
  const height = isOnSensor || !given.pictureHeight ? pictureRows * pitch : 1000 * given.pictureHeight;
  // An angle θ spans efl · θ in the image, near the axis (Smith, Modern Optical Engineering, chapter 2).
  const inImage: Record<string, readonly [microns: number, option: string, meaning: string]> = {
    px: [pitch, 'pitch', 'the pixel pitch in µm'],
    ph: [height, 'pictureHeight', 'the picture height in mm'],
    mrad: [efl, 'efl', 'the focal length in mm'],
  };
  const micronsIn = ({ base, size }: Measure): number => {
    if (base === 'um') return size;
    const [microns, option, meaning] = inImage[base];
    if (microns > 0) return size * microns;
    const message = `${option} must be ${meaning} to convert ${from} to ${to}, but is not given.`;
    throw new MtfError('invalid-option', message, { option });
  };
  return (f.cycles * micronsIn(g.per)) / (g.cycles * micronsIn(f.per));
}

/** A value with its unit, for labels and messages: '12.5 µm'. */
export function showQuantity(value: number, unit: string, digits = 4): string {
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return `${rounded} ${unit.replace(/\bum$/, 'µm')}`.trim();
}
