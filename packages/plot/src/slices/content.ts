import { invalidOption, type Curve } from '@mtf-kit/core';
import type { Measure } from '../figure/axis.js';
import { unitFactor } from '../axes/units.js';
import { againstField } from './against-field.js';
import type { Annotation } from './annotation.js';
import { commonMeasures, inUnit } from './common-axes.js';
import { labelApart, readCurve } from './curve-input.js';
import { gatherCurves, type SlicesData, type Source } from './gather.js';
import {
  diffractionLimits,
  landmarkMarker,
  mtf50Landmark,
  nyquistMarker,
  peakLandmark,
  toleranceBand,
  type Landmark,
} from './markers.js';
import type { SlicesOptions } from './options.js';
import { specificationMarks } from './specification.js';
import { isDiffractionLimit, stylesOf, type Style } from './styles.js';

/** A curve in the unit shown, with all that is needed to draw it. */
export interface Series extends Source {
  style: Style;
  hidden: boolean;
  landmarks: Landmark[];
}

/** What a figure of curves holds, before it has a size. */
export interface Content {
  x: Measure;
  y: Measure;
  series: Series[];
  annotations: Annotation[];
}

function sourcesOf(data: SlicesData, options: SlicesOptions): Source[] {
  const sources = gatherCurves(data, options);
  if (!options.againstField) return sources;
  const curves = sources.map(({ curve }) => curve);
  return againstField(curves, options.againstField, options).map((curve, item) => ({
    item,
    curve: readCurve('data', curve),
  }));
}

function withTolerance(curve: Curve, tolerance: SlicesOptions['tolerance']): Curve {
  if (typeof tolerance !== 'number' || curve.band || isDiffractionLimit(curve)) return curve;
  const shifted = (by: number): Float64Array => curve.values.map((value) => value + by);
  return { ...curve, band: { low: shifted(-tolerance), high: shifted(tolerance) } };
}

/** The marks that belong to the whole figure. `curves` are as they were given. */
function figureMarks(curves: Curve[], { unit, name }: Measure, options: SlicesOptions): Annotation[] {
  const { nyquist, specification, tolerance } = options;
  const toShown = unitFactor(curves[0].unit, unit, options);
  const marks: Annotation[] = [];
  if (typeof tolerance === 'object') marks.push(toleranceBand(tolerance, toShown));
  if (nyquist) {
    const frequency = nyquist === true ? 0.5 * unitFactor('cy/px', unit, options) : nyquist * toShown;
    marks.push(nyquistMarker(frequency, unit));
  }
  if (specification?.length) {
    const judged = curves.filter((curve, i) => i === 0 || !isDiffractionLimit(curve));
    marks.push(specificationMarks(specification, judged, name === 'frequency' ? unit : '', options));
  }
  return marks;
}

export function contentOf(data: SlicesData, options: SlicesOptions): Content {
  const given = sourcesOf(data, options);
  const curves = given.map(({ curve }) => curve);
  const { axis } = curves[0];
  for (const name of ['nyquist', 'mtf50', 'diffractionLimit'] as const) {
    if (axis !== 'frequency' && options[name] && !(options[name] as Curve).coords) {
      throw invalidOption(name, options[name], `left out for curves along ${axis}`);
    }
  }
  const limits = diffractionLimits(given, options.diffractionLimit);
  const { x, y } = commonMeasures([...curves, ...limits], options);
  const sources = labelApart([...given, ...limits.map((curve) => ({ curve, item: -1 }))]);
  const styles = stylesOf(sources, options);

  const series = sources.map((source, i): Series => {
    const curve = withTolerance(inUnit(source.curve, x.unit, curves[0], options), options.tolerance);
    const wanted = source.item < 0 ? [] : [options.mtf50 && mtf50Landmark(curve), options.peak && peakLandmark(curve)];
    const landmarks = wanted.flatMap((landmark) => landmark || []);
    return { ...source, curve, style: styles[i], hidden: options.hidden?.includes(curve.label) ?? false, landmarks };
  });
  const markers = series.flatMap(({ landmarks, style, hidden }) =>
    hidden ? [] : landmarks.map((landmark) => landmarkMarker(landmark, style.color)),
  );
  return { x, y, series, annotations: [...markers, ...figureMarks(curves, x, options)] };
}
