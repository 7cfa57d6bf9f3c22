import { checkGridLimit, Mtf, MtfError, Psf, saturationOf, type Image, type MtfWarning } from '@mtf-kit/core';
import type { ReadOptions } from '../options/options.js';
import type { Reading } from '../options/reading.js';
import { estimateBackground, roundedLight } from './psf-background.js';
import { fillBlanks } from './psf-blanks.js';
import { findPeak, fromCorners, squareAbout, type Place } from './psf-position.js';
import { bottomUp, evenAxis, type Raster } from './raster.js';
import type { Contents } from './read-result.js';
import { standardCurves } from './standard-curves.js';

/** A small PSF is padded towards this size, or its curves would be too coarse to read between their samples. */
const PADDED_SIZE = 512;
/** Light that is spread widely is padded further, but not past this size unless the caller asks: it takes 134 MB. */
const LARGEST_PADDED_SIZE = 4096;
/** A crop's background is estimated over this many times its side. Further away the ground may be another. */
const SURROUND = 4;
/** Warn when the error of an estimated background, or light that is cut off, may move the MTF by more than this. */
const TOLERANCE = 0.01;
/** Over the hundred or so independent points of a curve, the transform of noise peaks at this many times its RMS. */
const NOISE_PEAK = 2.5;

export interface PsfSamples extends Raster {
  /** In µm, along x and y. */
  pitch: readonly [number, number];
  /** Where x = y = 0, counted from the top left. Default: the middle of what is kept. */
  origin?: Place;
  /** The picture that the samples come from, in which saturation is looked for. Default: the samples themselves. */
  image?: Image;
  warnings?: readonly MtfWarning[];
}

/** Refuses a PSF that is too large to transform, by its size alone. */
export function checkPsfSize(width: number, height: number, { crop = Infinity, pad = 1, maxGrid }: ReadOptions): void {
  const [across, down] = [width, height].map((side) => Math.min(side, crop));
  try {
    checkGridLimit(
      Math.ceil(pad * across),
      Math.ceil(pad * down),
      `a PSF of ${across} × ${down} with pad ${pad}`,
      maxGrid,
    );
  } catch (error) {
    if (pad > 1) throw error;
    const message = `${(error as Error).message} Set crop to keep only the samples about its peak.`;
    throw new MtfError('limit-exceeded', message, {
      option: 'crop',
      suggested: Math.min(PADDED_SIZE, maxGrid ?? Infinity),
    });
  }
}

/** The result for a file that holds a PSF: centred, cropped and cleared of its background as the options ask. */
export function fromPsf(format: string, samples: PsfSamples, reading: Reading): Contents {
  checkPsfSize(samples.width, samples.height, reading.given);
  const { crop, background = 0 } = reading.pick('crop', 'background');
  const shifted = fromCorners(samples);
  const isShifted =
    shifted &&
    reading.assume(
      'recentre',
      true,
      "The PSF's peak lay in its corners, as an FFT leaves it, and was moved to the centre.",
    );
  const frame = isShifted ? shifted : samples;
  const peak = crop === undefined && background !== 'auto' ? { row: 0, column: 0 } : findPeak(frame);
  const kept = squareAbout(frame, peak, crop ?? Infinity);
  const { width, height, top, left } = kept;

  const data = bottomUp(kept);
  const warnings = [
    ...(samples.warnings ?? []),
    ...clippingWarnings(samples.image ? samplesWithin(samples.image, isShifted ? samples : kept) : { data }),
    ...fillBlanks(data, width),
  ];
  let cropped: MtfWarning[] = [];
  if (background === 'auto') {
    const surround = squareAbout(frame, peak, SURROUND * (crop ?? Infinity));
    const { level, error, noise, rounding, wings } = estimateBackground(surround, {
      row: peak.row - surround.top,
      column: peak.column - surround.left,
    });
    reading.report({
      option: 'background',
      value: level,
      message: `A background of ${+level.toPrecision(6)} was estimated from the dark pixels, and subtracted.`,
    });
    const total = subtract(data, level);
    // However well the level is known, the noise of the ground that is kept ripples the MTF.
    const ripple = (NOISE_PEAK * noise) / Math.sqrt(data.length);
    const uncertain = backgroundWarnings(Math.max(error, ripple), total / data.length);
    warnings.push(...(uncertain.length > 0 ? uncertain : roundingWarnings(roundedLight(data, rounding) / total)));
    cropped = wingWarnings(wings / total, kept, peak, crop);
  } else if (background !== 0) subtract(data, background);

  const origin = isShifted ? undefined : samples.origin;
  const grid = {
    data,
    x: evenAxis(width, samples.pitch[0], origin ? origin.column - left : Math.floor(width / 2)),
    y: evenAxis(height, samples.pitch[1], origin ? height - 1 - (origin.row - top) : Math.floor(height / 2)),
  };
  let psf = new Psf({ ...grid, warnings });
  // The fit of the wings sees through noise that hides them on the border, which is all that a Psf looks at.
  if (cropped.length > 0 && !psf.warnings.some(({ code }) => code === 'psf-cropped')) {
    psf = new Psf({ ...grid, warnings: [...warnings, ...cropped] });
  }
  const mtf = transform(psf, reading.pick('pad', 'precision', 'maxGrid'));
  return { format, curves: standardCurves(mtf), psf, mtf, warnings: mtf.warnings };
}

/** Unless `pad` is given, it grows until the MTF can be read between its samples, which the extent of the light decides. */
function transform(psf: Psf, { pad, precision, maxGrid }: Pick<ReadOptions, 'pad' | 'precision' | 'maxGrid'>): Mtf {
  if (pad !== undefined) return Mtf.fromPsf(psf, { pad, precision, maxGrid });
  const fitting = (size: number): number =>
    Math.max(Math.floor(Math.min(size, maxGrid ?? size) / Math.max(psf.x.length, psf.y.length)), 1);
  for (let tried = fitting(PADDED_SIZE); ;) {
    const mtf = Mtf.fromPsf(psf, { pad: tried, precision, maxGrid });
    const wanted = Number(mtf.warnings.find(({ option }) => option === 'pad')?.suggested ?? 0);
    const next = Math.min(wanted, fitting(LARGEST_PADDED_SIZE));
    if (next <= tried) return mtf;
    tried = next;
  }
}

/** Subtracts a level in place, and gives the sum that is left. */
function subtract(data: Float64Array, level: number): number {
  let total = 0;
  for (let i = 0; i < data.length; i++) total += data[i] -= level;
  return total;
}

/** An error in the level changes the PSF's sum, by which the whole MTF is divided. */
function backgroundWarnings(error: number, meanLight: number): MtfWarning[] {
  const share = error / meanLight;
  if (!(share > TOLERANCE)) return [];
  const message = `The background is known only to ±${+error.toPrecision(2)}, which may move the MTF by ${Math.min(share, 1).toPrecision(1)}. Set crop to keep fewer dark pixels, expose for longer, or give background from a dark frame.`;
  return [{ code: 'background-uncertain', message, option: 'crop' }];
}

function roundingWarnings(share: number): MtfWarning[] {
  if (!(share > TOLERANCE)) return [];
  const message = `The noise is too weak to show where the background lies within a count, which may move the MTF by ${Math.min(share, 1).toPrecision(1)}. Expose for longer, raise the gain, or save more bits.`;
  return [{ code: 'background-uncertain', message }];
}

/** Wings of `wings` / r³, as a share of the light that is kept, hold √2 · wings / d beyond each side of a square at d. */
function wingWarnings(
  wings: number,
  kept: Raster & { top: number; left: number },
  peak: Place,
  crop?: number,
): MtfWarning[] {
  const [above, before] = [peak.row - kept.top + 0.5, peak.column - kept.left + 0.5];
  const sides = [above, before, kept.height - above, kept.width - before];
  const share = sides.reduce((sum, distance) => sum + (Math.SQRT2 * wings) / distance, 0);
  if (!(share > TOLERANCE)) return [];
  const message = `The PSF is cropped: about ${+((100 * share) / (1 + share)).toPrecision(2)}% of its light may lie past its border, so the MTF reads high. Keep more of it.`;
  return [{ code: 'psf-cropped', message, ...(crop !== undefined && { option: 'crop' }) }];
}

type Samples = Pick<Image, 'data'> & Partial<Pick<Image, 'channels' | 'maxValue'>>;

function samplesWithin(
  image: Image,
  { width, height, top = 0, left = 0 }: Raster & { top?: number; left?: number },
): Samples {
  if (width === image.width && height === image.height) return image;
  const { channels } = image;
  const data = new Float64Array(width * height * channels);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * image.width + left) * channels;
    data.set(image.data.subarray(start, start + width * channels), row * width * channels);
  }
  return { ...image, data };
}

function clippingWarnings(samples: Samples): MtfWarning[] {
  const saturation = saturationOf(samples);
  // A computed blur may have a flat top of its own, but a camera's counts do not.
  if (
    !saturation ||
    !(saturation.isFullScale || samples.data.every((value) => Number.isInteger(value) || Number.isNaN(value)))
  )
    return [];
  const { count, level, isFullScale } = saturation;
  const where = isFullScale ? `at full scale (${level})` : `flat at ${level}`;
  return [
    { code: 'clipped', message: `${count} pixels are ${where}. A clipped peak lowers the MTF: expose for less time.` },
  ];
}
