import { CHART_OPTIONS, chartSfr, edgeSfr, MtfError, type ChartSfr, type Image, type MtfWarning } from '@mtf-kit/core';
import { ambiguousFile, unsupportedFile } from '../decode/input/errors.js';
import type { StoredImage } from '../decode/input/image-format.js';
import type { Reading } from '../options/reading.js';
import {
  crossesFrame,
  hasDarkGround,
  isLitInCorners,
  isLonePatch,
  isLoneSpot,
  isPoint,
  isPolygon,
  litArea,
  wavefrontLikeness,
} from './appearance.js';
import { withWarnings } from './from-curves.js';
import { fromPsfImage } from './from-psf-image.js';
import { checkPsfSize } from './from-psf.js';
import { fromBareWavefront } from './from-wavefront.js';
import { fromCorners } from './psf-position.js';
import { scaledBy, type Raster } from './raster.js';
import type { Contents } from './read-result.js';

/** The options that only a photograph of edges can be meant by. */
const NAMING_EDGES = ['roi', 'regions', 'bayer'] as const;
/** Fewer samples a side than this hold no edge, and show no shape to judge by. */
const SMALLEST_PICTURE = 8;
/** Numbers that are this many times as long as they are wide, and too narrow for a picture, are a table. */
const TABLE_ASPECT = 3;

/** How one file's samples become a PSF or a wavefront, with whatever else the file states of them. */
export interface Interpretations {
  psf(): Contents;
  wavefront(): Contents;
}

/** Bare samples, and what their file says of them. */
export interface Samples {
  image: Image;
  /** Whether they are stored in floating point, as computed numbers are and a camera's counts are not. */
  isFloat?: boolean;
  /** In µm, along x and y. */
  pitch?: readonly [number, number];
  path?: StoredImage['path'];
}

/** The result for a picture or an array, by what it shows. */
export function fromImage(format: string, samples: Samples, reading: Reading): Contents {
  const { image, pitch, path } = samples;
  return fromSamples(format, samples, reading, {
    psf: () => fromPsfImage(format, { ...image, ...(!samples.isFloat && reading.pick('bayer')) }, reading, pitch),
    wavefront() {
      if (image.channels >= 3) {
        throw unsupportedFile(
          'The picture is in colour, so it does not hold the numbers of a wavefront. Export those.',
        );
      }
      const map = scaledBy(brightness(image), path?.scale ?? 1);
      return fromBareWavefront(format, { ...map, unit: path?.unit, warnings: image.warnings }, reading);
    },
  });
}

/** Decides whether bare samples are a PSF, a wavefront or a photograph of edges. Nothing else decides that. */
export function fromSamples(
  format: string,
  { image, isFloat, pitch, path }: Samples,
  reading: Reading,
  readAs: Interpretations,
): Contents {
  const { given } = reading;
  const as = reading.use('as');
  if (as === 'edge') return fromPhotograph(format, image, reading);
  if (as === 'psf' || as === 'wavefront') return readAs[as]();
  if (as === 'curves') throw unsupportedFile('The file holds a picture, not curves.', undefined, { option: 'as' });
  if (path) return readAs.wavefront();

  const psf = (): Contents => withDoubt('If it is a wavefront, set as to wavefront instead.', 'pitch', readAs.psf);
  const wavefront = (): Contents => {
    reading.assume('as', 'wavefront', 'The numbers were taken as a wavefront over a pupil.');
    return withDoubt('If they are no wavefront, set as to psf or edge instead.', 'opdUnit', readAs.wavefront);
  };
  const [short, long] = [image.width, image.height].sort((a, b) => a - b);
  if (short < SMALLEST_PICTURE) {
    if (long < SMALLEST_PICTURE || long < TABLE_ASPECT * short) return psf();
    const message = `The ${image.height} rows of ${image.width} numbers look like a table, not a picture. Give its columns headings, or set as to curves or to psf.`;
    throw ambiguousFile(message, undefined, { option: 'as' });
  }
  const raster = brightness(image);
  const likeness = image.channels === 1 ? wavefrontLikeness(raster, isFloat) : undefined;
  if (likeness === 'surely') return wavefront();
  const lit = litArea(raster);
  if (isLitInCorners(lit) && fromCorners(raster)) return psf();
  const mayBePoint = lit.rows.length > 0 && !crossesFrame(lit) && (given.crop !== undefined || isPoint(lit));
  if (mayBePoint && isLoneSpot(raster, lit)) return psf();
  if (NAMING_EDGES.some((name) => given[name])) return fromPhotograph(format, image, reading);
  const isMeantAsMap = given.opdUnit && given.fNumber && !(given.pitch ?? pitch);
  if (isMeantAsMap && (likeness || (isFloat && !mayBePoint))) return wavefront();
  if (!mayBePoint && !likeness) {
    // A picture that shows no edge is refused, since as a PSF it would give a curve that means nothing.
    const doubt = 'If it is a PSF or a wavefront, say so with as.';
    return withDoubt(doubt, undefined, () => fromPhotograph(format, image, reading));
  }
  try {
    if (mayBePoint) checkPsfSize(image.width, image.height, { ...given, pad: 1 });
  } catch (error) {
    // A search for edges in so large a picture takes seconds, and so is left for one that has more than a patch.
    const { code, message } = error as MtfError;
    if (isLonePatch(raster, lit))
      throw new MtfError(code, `${message} If it is a chart, set as to edge.`, error as MtfError);
  }
  const chart = chartIn(image, reading);
  const isDoubtful = mayBePoint && hasDarkGround(lit);
  if (!chart && likeness) return wavefront();
  if (!chart) return withWarnings(psf(), isDoubtful && isPolygon(raster, lit) ? [patchWarning('psf', reading)] : []);
  const isLone = isDoubtful && isLonePatch(raster, lit);
  if (isLone && isFloat) return withWarnings(psf(), [patchWarning('psf', reading)]);
  // Several patches in computed numbers may still be a PSF, with its ghosts.
  const warnings = isLone || (isDoubtful && isFloat) ? [patchWarning('edge', reading)] : [];
  return withWarnings(fromPhotograph(format, image, reading, chart), warnings);
}

/** The grey or luminance SFR of each slanted edge in a picture. `found` is its chart, if that is measured already. */
function fromPhotograph(format: string, image: Image, reading: Reading, found?: ChartSfr): Contents {
  const { width, height } = image;
  const options = reading.pick(...CHART_OPTIONS);
  const roi = reading.use('roi');
  const chart = roi ? undefined : (found ?? chartSfr(image, { ...options, ...reading.pick('regions') }));
  const edges = chart?.edges ?? [edgeSfr(image, { ...options, roi })];
  reading.report(...(chart ?? edges[0]).assumed);
  reading.ignore(...edges[0].ignored);
  const photograph = { width, height, edges, ...(chart && { chart }) };
  return { format, curves: edges.map(({ sfr }) => sfr), photograph, warnings: (chart ?? edges[0]).warnings };
}

/** The edges of a picture that need not have any. An option that is wrong for edges is refused only if it has. */
function chartIn(image: Image, { given }: Reading): ChartSfr | undefined {
  const attempt = (options: object): ChartSfr | MtfError => {
    try {
      return chartSfr(image, options);
    } catch (error) {
      if (error instanceof MtfError) return error;
      throw error;
    }
  };
  const outcome = attempt(Object.fromEntries(CHART_OPTIONS.map((name) => [name, given[name]])));
  if (!(outcome instanceof MtfError)) return outcome;
  if (outcome.option === 'bayer') throw outcome;
  if (outcome.code === 'invalid-option' && !(attempt({}) instanceof MtfError)) throw outcome;
  return undefined;
}

function brightness({ data, width, height, channels }: Image): Raster {
  const green = channels < 3 ? 0 : 1;
  return { width, height, at: (row, column) => data[(row * width + column) * channels + green] };
}

/**
 * Adds `doubt` to the error that asks for `option` or, with none, to one that finds no edge. The user who only did as
 * such an error says would confirm our guess of what the file is, without knowing that there was one.
 */
function withDoubt(doubt: string, option: string | undefined, read: () => Contents): Contents {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof MtfError)) throw error;
    const isAsked = option ? error.code === 'missing-option' && error.option === option : error.code.includes('edge');
    throw isAsked ? new MtfError(error.code, `${error.message} ${doubt}`, error) : error;
  }
}

function patchWarning(taken: 'psf' | 'edge', reading: Reading): MtfWarning {
  const choice = `Light with straight sides on a dark ground was taken as ${taken === 'psf' ? 'a PSF' : 'a chart'}.`;
  reading.assume('as', taken, choice);
  const message = `${choice} It may be a defocused iris or a slanted target, and their MTFs are far apart. Set as to psf or to edge.`;
  return { code: 'kind-assumed', message, option: 'as' };
}
