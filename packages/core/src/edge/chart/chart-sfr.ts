import type { ChartRegions, NamedRegion } from '../../field/regions.js';
import { chartZones, type ZoneSummary } from '../../field/summary.js';
import { checkOptions } from '../../model/check.js';
import type { Curve } from '../../model/curve.js';
import { MtfError } from '../../model/mtf-error.js';
import type { Assumption } from '../../model/remedy.js';
import { mergeWarnings, type MtfWarning } from '../../model/warning.js';
import { assumedOf, measureRegion } from '../edge-sfr.js';
import { isRegionError } from '../image/errors.js';
import type { ImageInput } from '../image/image.js';
import { toPicture, type Picture } from '../image/picture.js';
import { CHART_OPTIONS, toRegion, toSettings, type ChartOptions, type Settings } from '../options.js';
import { measureRegions } from './follow-regions.js';
import { measureTargets, type Measured, type Unmeasured } from './measure-targets.js';
import { placeInField, type ChartEdge } from './place-in-field.js';
import { previewOf, type ChartPreview } from './preview.js';
import { toRegions } from './regions.js';
import { findTargets } from './search/find-targets.js';
import type { Point } from './search/geometry.js';
import { firstOverview, type Overview } from './search/overview.js';
import type { PassedOver } from './search/shape.js';

export interface ChartSfrOptions extends ChartOptions {
  /** The places to measure, in place of a search: a list, or what `chartRegions` gave. Default: search for targets. */
  regions?: readonly NamedRegion[] | ChartRegions;
}

const PATTERNS = {
  'iso-12233-2023': 'slanted stars, as on the ISO 12233:2023 chart',
  'iso-12233-2000': 'slanted bars, as on the ISO 12233:2000 chart',
  squares: 'slanted squares',
  chequerboard: 'a chequerboard',
  edge: 'a single edge',
  regions: 'named regions',
} as const;

export type ChartPattern = keyof typeof PATTERNS;

/** Every edge of a picture. */
export interface ChartSfr {
  readonly kind: 'chart';
  /** Of the picture, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The chart that was recognised, and the same in words. */
  readonly pattern: ChartPattern;
  readonly description: string;
  /** From the centre of the picture outward, or in the order of `regions`. A single edge gives just that one. */
  readonly edges: readonly ChartEdge[];
  /** The grey, luminance or green SFR of each edge, with its orientation and field. */
  readonly curves: readonly Curve[];
  /** MTF50 and contrast at the centre, part way and in the corners. */
  readonly zones: readonly ZoneSummary[];
  /** What was seen to be no target. */
  readonly passedOver: readonly PassedOver[];
  /** Targets and edges of targets that could not be measured. Any raises the warning 'edges-skipped'. */
  readonly unmeasured: readonly Unmeasured[];
  /** How far `regions` were moved to follow the chart, on average, in pixels to the right and down. */
  readonly shift: Point | undefined;
  /** The picture made small, to draw results over. */
  readonly preview: ChartPreview;
  /** First any for edges that could not be measured, then one for each kind of warning among the edges. */
  readonly warnings: readonly MtfWarning[];
  /** What was chosen for the caller and could change the numbers. */
  readonly assumed: readonly Assumption[];
  /** The names of options that were given and had no use. */
  readonly ignored: readonly string[];
}

const TURN_THE_CHART = 'Turn the chart, or level the camera, so that they are slanted by about 5°.';

type Survey = Measured & { pattern: ChartPattern; passedOver: PassedOver[]; shift?: Point };

/**
 * Finds the targets in a photograph of a chart (slanted squares, stars or bars, or a chequerboard) and measures each of
 * their edges as `edgeSfr` does. A picture with no target is measured whole, as one edge, and is refused as `edgeSfr`
 * refuses it. Throws 'unsupported-chart' for a Siemens star or dead leaves, and 'region-missing' for a lost region.
 */
export function chartSfr(image: ImageInput, options: ChartSfrOptions = {}): ChartSfr {
  checkOptions('the chart options', options, [...CHART_OPTIONS, 'regions']);
  const settings = toSettings(options);
  const picture = toPicture(image, settings);
  const { width, height } = toRegion(undefined, picture);
  const regions = options.regions === undefined ? undefined : toRegions(options.regions, picture);
  const overview = firstOverview(picture);
  const survey: Survey = regions
    ? { ...measureRegions(picture, overview, regions, settings), pattern: 'regions', passedOver: [], unmeasured: [] }
    : search(picture, overview, settings);
  const { pattern, passedOver, unmeasured, shift } = survey;
  const edges = placeInField(survey.edges, picture, settings.pitch);
  return Object.freeze({
    kind: 'chart',
    width,
    height,
    pattern,
    description: PATTERNS[pattern],
    edges,
    curves: edges.map(({ sfr }) => sfr),
    zones: chartZones({ edges }),
    passedOver,
    unmeasured,
    shift,
    preview: previewOf(overview),
    warnings: mergeWarnings(unmeasuredWarnings(unmeasured), edgeWarnings(edges, picture)),
    assumed: [...searchAssumptions(survey), ...assumedOf(edges)],
    ignored: edges[0].ignored,
  });
}

function search(picture: Picture, overview: Overview, settings: Settings): Survey {
  const findings = findTargets(picture, overview);
  const { passedOver } = findings;
  const measured = measureTargets(picture, findings, settings);
  if (measured.edges.length > 0) return { ...measured, pattern: patternOf(measured), passedOver };

  const texture = passedOver.find(({ kind }) => kind === 'Siemens star' || kind === 'dead leaves');
  if (texture) {
    const name = texture.kind === 'dead leaves' ? 'a dead-leaves chart or a texture like it' : 'a Siemens star';
    const message =
      `The picture shows ${name}, which is not supported: only slanted edges are measured. Photograph a chart of ` +
      'slanted squares, stars or bars, or give the region of a slanted edge.';
    throw new MtfError('unsupported-chart', message, { option: 'roi' });
  }
  try {
    const edges = [measureRegion(picture, toRegion(undefined, picture), settings)];
    return { edges, unmeasured: [], pattern: 'edge', passedOver: [] };
  } catch (error) {
    if (!isRegionError(error)) throw error;
    if (findings.upright.length > 0) {
      const found = "The edges of the picture's targets lie along the pixels' rows, columns or diagonals.";
      const message = `${found} ${TURN_THE_CHART} The picture was taken as one region. ${error.message}`;
      throw new MtfError(error.code, message, error);
    }
    const found =
      findings.targets.length > 0
        ? "The picture's targets are too small or too soft to measure"
        : 'The picture shows no slanted squares, stars or bars';
    throw new MtfError(error.code, `${found}, so it was taken as one region. ${error.message}`, error);
  }
}

function patternOf({ edges }: Measured): ChartPattern {
  const count = (kind: string): number => edges.filter(({ target }) => target === kind).length;
  if (count('star') > 0) return 'iso-12233-2023';
  if (count('chequerboard') > edges.length / 2) return 'chequerboard';
  // That chart has 4 to 16 long sides of bars beside 16 sides of squares.
  return count('bar') >= edges.length / 8 ? 'iso-12233-2000' : 'squares';
}

function searchAssumptions({ pattern, passedOver }: Survey): Assumption[] {
  if (pattern === 'regions' || pattern === 'edge') return [];
  const kinds = [...new Set(passedOver.map(({ kind }) => kind))];
  const rest = kinds.length > 0 ? ` Passed over: ${kinds.join(', ')}.` : '';
  return [{ option: 'regions', value: pattern, message: `The targets were taken to be ${PATTERNS[pattern]}.${rest}` }];
}

/** A hundred edges with the same fault make one warning. */
function edgeWarnings(edges: ChartEdge[], picture: Picture): MtfWarning[] {
  const codes = new Set(edges.flatMap(({ warnings }) => warnings.map(({ code }) => code)));
  return [...codes].map((code) => {
    const hasCode = (warning: MtfWarning): boolean => warning.code === code;
    const affected = edges.filter(({ warnings }) => warnings.some(hasCode));
    const [warning] = affected[0].warnings.filter(hasCode);
    if (edges.length === 1 || picture.warnings.some(hasCode)) return warning;
    const others = affected.length > 1 ? `, and likewise ${affected.length - 1} more of the ${edges.length}` : '';
    return { ...warning, message: `${affected[0].sfr.label}${others}: ${warning.message}` };
  });
}

function unmeasuredWarnings(unmeasured: Unmeasured[]): MtfWarning[] {
  const causes = [
    [undefined, 'it is too soft or too small, is covered, or lies too near something else.'],
    ['angle', `its edges lie along the pixels' rows, columns or diagonals. ${TURN_THE_CHART}`],
  ];
  return causes.flatMap(([reason, cause]) => {
    const all = unmeasured.filter((each) => each.reason === reason);
    if (all.length === 0) return [];
    const places = all.slice(0, 4).map(({ position: { x, y } }) => `(${Math.round(x)}, ${Math.round(y)})`);
    const more = all.length > places.length ? ` and ${all.length - places.length} more places` : '';
    const message =
      `Part of the field has a target that could not be measured, at ${places.join(', ')}${more}: ${cause} ` +
      'The results say nothing of the camera there.';
    return [{ code: 'edges-skipped', message }];
  });
}
