import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { checkOptions } from '../model/check.js';
import { firstCrossing } from '../curves/first-crossing.js';
import { valueAt } from '../curves/value-at.js';
import { clippingWarnings } from './checks/clipping.js';
import { measureColours } from './colour.js';
import { sfrCurve, spreadCurves, type CurveTraits } from './curves.js';
import { contrastOf, evidenceOf } from './checks/evidence.js';
import type { ImageInput, Region } from './image/image.js';
import { measurePlane } from './profile/measure.js';
import { CHART_OPTIONS, toRegion, toSettings, type EdgeOptions, type Settings } from './options.js';
import { toPicture, type Picture } from './image/picture.js';
import { isEdgeHorizontal, luminanceOf, readPlane, turn } from './image/plane.js';
import { standardWarnings } from './checks/standard-warnings.js';
import { indexOfMax } from './statistics.js';
import { surveyEdge } from './trace/survey.js';
import { middleRow } from './trace/trace.js';
import { edgeWarnings } from './checks/warnings.js';

/** What one slanted edge shows. Frequencies are in cy/px and lengths in px, or in cy/mm and µm given a pitch. */
export interface EdgeSfr {
  readonly kind: 'edge';
  /** The grey or luminance SFR, to 1 cy/px. Its `band` holds the truth 95% of the time, as far as noise goes. */
  readonly sfr: Curve;
  /** `sfr`, then for a colour image the SFR of red, green and blue. */
  readonly curves: readonly Curve[];
  /** The edge spread, rising from 0 to 1 along +x or +y (up) whichever side is dark. */
  readonly esf: Curve;
  /** The line spread: the slope of `esf`. */
  readonly lsf: Curve;
  /** Where the SFR first falls to 0.5. Undefined when it never does. */
  readonly mtf50: number | undefined;
  /** Where it falls to half of its peak, which sharpening lifts less than it does `mtf50`. */
  readonly mtf50Peak: number | undefined;
  /** The Nyquist frequency, 0.5 cy/px, and the SFR there. */
  readonly nyquist: number;
  readonly mtfNyquist: number;
  /** The edge's slant from the nearer axis, in radians, positive anticlockwise. */
  readonly angle: number;
  /** The direction of the measured frequency, across the edge, in radians from +x toward +y (up). */
  readonly azimuth: number;
  /** (light − dark) / (light + dark), in linear light. */
  readonly contrast: number;
  /** How far the red and the blue edge lie from the green one, along `azimuth`. Undefined for a grey image. */
  readonly channelShift: { red: number; blue: number } | undefined;
  /** The region that was measured. */
  readonly roi: Region;
  /** The middle of the edge, in pixels from the picture's top left corner. */
  readonly position: { x: number; y: number };
  readonly warnings: readonly MtfWarning[];
}

/**
 * The spatial frequency response of a camera from its picture of one slanted edge, by the e-SFR method of ISO 12233.
 * Throws an MtfError with the code 'no-edge' or 'multiple-edges' when the region does not hold exactly one.
 */
export function edgeSfr(image: ImageInput, options: EdgeOptions = {}): EdgeSfr {
  checkOptions('the edge options', options, ['roi', ...CHART_OPTIONS]);
  const settings = toSettings(options);
  const picture = toPicture(image, settings.gamma);
  return measureRegion(picture, toRegion(options.roi, picture), settings);
}

export function measureRegion(picture: Picture, roi: Region, settings: Settings): EdgeSfr {
  const { pitch, standard, fitOrder } = settings;
  const upright = picture.channels < 3 ? [] : [0, 1, 2].map((channel) => readPlane(picture, roi, channel));
  const grey = upright.length > 0 ? luminanceOf(upright) : readPlane(picture, roi, 0);
  const isHorizontal = isEdgeHorizontal(grey);
  const [plane, ...colourPlanes] = [grey, ...upright].map((each) => (isHorizontal ? turn(each) : each));

  const survey = surveyEdge(plane, fitOrder);
  const measurement = measurePlane(survey, settings);
  const evidence = evidenceOf(survey, measurement, standard);
  const suspicions = edgeWarnings(evidence, picture);
  if (standard && suspicions.length === 0) {
    suspicions.push(
      ...standardWarnings(measurement.spectrum, measurePlane(survey, { ...settings, standard: false }).spectrum),
    );
  }
  const colours = measureColours(colourPlanes, survey, settings, suspicions);
  const warnings = mergeWarnings(
    picture.warnings,
    clippingWarnings(picture, roi, survey, isHorizontal),
    survey.warnings,
    suspicions,
    colours.warnings,
  );

  const traits: CurveTraits = { orientation: isHorizontal ? 'y' : 'x', warnings };
  const sfr = sfrCurve(upright.length > 0 ? 'Luminance' : 'Grey', measurement.spectrum, traits, pitch);
  const nyquist = pitch === undefined ? 0.5 : 500 / pitch;
  const { trace } = measurement.profile;
  const angle = Math.atan(trace.slope);
  const row = middleRow(trace) + 0.5;
  const column = trace.path.at(middleRow(trace)) + 0.5;
  const shiftScale = (isHorizontal ? -1 : 1) * (pitch ?? 1);
  return Object.freeze({
    kind: 'edge',
    sfr,
    curves: [sfr, ...colours.spectra.map(({ label, spectrum }) => sfrCurve(label, spectrum, traits, pitch))],
    ...spreadCurves(measurement, traits, pitch),
    mtf50: firstCrossing(sfr, 0.5),
    mtf50Peak: halfPeakFrequency(sfr, nyquist),
    nyquist,
    mtfNyquist: valueAt(sfr, nyquist) ?? NaN,
    angle,
    azimuth: isHorizontal ? angle + Math.PI / 2 : angle,
    contrast: contrastOf(evidence.tones),
    channelShift: colours.shift && { red: colours.shift.red * shiftScale, blue: colours.shift.blue * shiftScale },
    roi,
    position: isHorizontal ? { x: roi.x + roi.width - row, y: roi.y + column } : { x: roi.x + column, y: roi.y + row },
    warnings,
  });
}

/** Past Nyquist a peak is noise, not sharpening. */
function halfPeakFrequency(sfr: Curve, nyquist: number): number | undefined {
  const peak = indexOfMax(sfr.values.filter((_, k) => sfr.coords[k] <= nyquist));
  const fall = { ...sfr, coords: sfr.coords.subarray(peak), values: sfr.values.subarray(peak), band: undefined };
  return firstCrossing(fall, sfr.values[peak] / 2);
}
