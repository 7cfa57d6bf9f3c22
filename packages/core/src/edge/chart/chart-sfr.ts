import type { Curve } from '../../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../../model/warning.js';
import { checkOptions } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { measureRegion, type EdgeSfr } from '../edge-sfr.js';
import { isRegionError } from '../errors.js';
import type { ImageInput } from '../image/image.js';
import { CHART_OPTIONS, toRegion, toSettings, type ChartOptions, type Settings } from '../options.js';
import { toPicture, type Picture } from '../image/picture.js';
import { measureSquares } from './measure-squares.js';
import { placeInField, type ChartEdge } from './place-in-field.js';
import { previewOf, type ChartPreview } from './preview.js';
import { firstOverview, searchSquares } from './search.js';

/** Every edge of a picture. */
export interface ChartSfr {
  readonly kind: 'chart';
  /** Of the picture, in pixels. */
  readonly width: number;
  readonly height: number;
  /** From the centre of the picture outward. A picture that is a single edge has just that one. */
  readonly edges: readonly ChartEdge[];
  /** The grey or luminance SFR of each edge, with its orientation and field. */
  readonly curves: readonly Curve[];
  /** The picture made small, to draw results over. */
  readonly preview: ChartPreview;
  /** One for each kind of warning among the edges, and one for edges that could not be measured. */
  readonly warnings: readonly MtfWarning[];
}

/**
 * Finds every edge in a photograph of slanted squares, dark on light or light on dark, and measures each as `edgeSfr`
 * does. A picture with no squares is measured whole, as one edge, and is refused as `edgeSfr` refuses it.
 */
export function chartSfr(image: ImageInput, options: ChartOptions = {}): ChartSfr {
  checkOptions('the chart options', options, CHART_OPTIONS);
  const settings = toSettings(options);
  const picture = toPicture(image, settings.gamma);
  const { width, height } = toRegion(undefined, picture);
  const overview = firstOverview(picture);
  const { edges: measured, skipped } = measureSquares(picture, searchSquares(picture, overview), settings);
  const edges = placeInField(
    measured.length > 0 ? measured : [measureWhole(picture, settings)],
    picture,
    settings.pitch,
  );
  return Object.freeze({
    kind: 'chart',
    width,
    height,
    edges,
    curves: edges.map(({ sfr }) => sfr),
    preview: previewOf(overview),
    warnings: mergeWarnings(summarise(edges, picture), skipped > 0 ? [skippedWarning(skipped)] : []),
  });
}

function measureWhole(picture: Picture, settings: Settings): EdgeSfr {
  try {
    return measureRegion(picture, toRegion(undefined, picture), settings);
  } catch (error) {
    if (!isRegionError(error)) throw error;
    const message = `The picture shows no slanted squares, so it was taken as one region. ${error.message}`;
    throw new MtfError(error.code, message);
  }
}

/** A hundred edges with the same fault make one warning. */
function summarise(edges: ChartEdge[], picture: Picture): MtfWarning[] {
  const codes = new Set(edges.flatMap(({ warnings }) => warnings.map(({ code }) => code)));
  return [...codes].map((code) => {
    const isIt = (warning: MtfWarning): boolean => warning.code === code;
    const numbers = edges.flatMap(({ warnings }, i) => (warnings.some(isIt) ? i + 1 : []));
    const [{ message }] = edges[numbers[0] - 1].warnings.filter(isIt);
    if (edges.length === 1 || picture.warnings.some(isIt)) return { code, message };
    const others = numbers.length > 1 ? `, and likewise ${numbers.length - 1} more of the ${edges.length}` : '';
    return { code, message: `Edge ${numbers[0]}${others}: ${message}` };
  });
}

function skippedWarning(count: number): MtfWarning {
  const message =
    `${count} of the squares' sides could not be measured: they are too small, or too near another feature or the ` +
    'border. To measure one, give it a region (roi, --roi).';
  return { code: 'edges-skipped', message };
}
