import { valueAt } from '../curves/value-at.js';
import { checkNumbers, checkRange, invalidOption } from '../model/check.js';
import type { Curve } from '../model/curve.js';
import { mergeWarnings } from '../model/warning.js';
import { showQuantity } from '../units/units.js';
import { ZONES, type FieldEdge, type FieldZone } from './field-edge.js';

/** The least, middle and greatest of some values. */
export interface ValueRange {
  readonly min: number;
  readonly median: number;
  readonly max: number;
}

/** The edges of one zone of the field, with and without warnings alike. */
export interface ZoneSummary {
  readonly zone: FieldZone;
  /** How many edges lie in it, and how many of those carry a warning. */
  readonly edges: number;
  readonly doubtful: number;
  /** Undefined where no edge has one. */
  readonly mtf50: ValueRange | undefined;
  /** The SFR at each frequency. It is undefined in an empty zone, and beyond the curves' end. */
  readonly contrast: readonly { readonly frequency: number; readonly sfr: ValueRange | undefined }[];
}

interface Chart {
  readonly edges: readonly FieldEdge[];
}

/** Edges are pooled in this many rings, out to the farthest. A ring is then about as wide as a target. */
const RINGS = 7;

/**
 * Summarises a chart by centre, part way and corners. `frequencies` are in the unit of its curves. Default: three round
 * ones, near 0.1, 0.2 and 0.3 cy/px.
 */
export function chartZones(chart: Chart, frequencies?: ArrayLike<number>): ZoneSummary[] {
  const wanted = frequenciesOf(chart, frequencies);
  return ZONES.map(([zone]) => {
    const own = chart.edges.filter((edge) => edge.zone === zone);
    return {
      zone,
      edges: own.length,
      doubtful: own.filter(({ warnings }) => warnings.length > 0).length,
      mtf50: rangeOf(own.map(({ mtf50 }) => mtf50)),
      contrast: wanted.map((frequency) => ({ frequency, sfr: sfrRange(own, frequency) })),
    };
  });
}

/**
 * The curves of a lens data sheet: for each frequency and orientation, the SFR against image height. A point is the
 * median of the edges in one ring about the centre, and `band` runs from their least to their greatest. `frequencies`
 * are as for `chartZones`.
 */
export function chartAgainstField(chart: Chart, frequencies?: ArrayLike<number>): Curve[] {
  const wanted = frequenciesOf(chart, frequencies);
  const [{ field, sfr }] = chart.edges;
  const farthest = Math.max(...chart.edges.map((edge) => edge.field.value)) || 1;
  const ringOf = (edge: FieldEdge): number => Math.min(RINGS - 1, Math.floor((RINGS * edge.field.value) / farthest));
  return wanted.flatMap((frequency) =>
    (['tangential', 'sagittal'] as const).flatMap((orientation): Curve[] => {
      const own = chart.edges.filter((edge) => edge.orientation === orientation);
      if (own.length === 0) return [];
      const rings = Array.from({ length: RINGS }, (_, k) => own.filter((edge) => ringOf(edge) === k)).filter(
        (ring) => ring.length > 0,
      );
      const ranges = rings.map((ring) => sfrRange(ring, frequency));
      const valuesOf = (key: keyof ValueRange): Float64Array =>
        Float64Array.from(ranges, (range) => range?.[key] ?? NaN);
      const curve: Curve = {
        label: `${showQuantity(frequency, sfr.unit, 6)}, ${orientation}`,
        coords: Float64Array.from(rings, (ring) => ring.reduce((sum, edge) => sum + edge.field.value, 0) / ring.length),
        values: valuesOf('median'),
        band: { low: valuesOf('min'), high: valuesOf('max') },
        axis: 'field',
        unit: field.unit,
        quantity: sfr.quantity,
        orientation,
        fixed: { frequency: { value: frequency, unit: sfr.unit } },
        warnings: mergeWarnings(...own.map(({ warnings }) => warnings)),
      };
      return [curve];
    }),
  );
}

function frequenciesOf(chart: Chart, given: ArrayLike<number> | undefined): number[] {
  if (!Array.isArray(chart?.edges) || chart.edges.length === 0)
    throw invalidOption('chart', chart, 'a result of chartSfr');
  if (given !== undefined) {
    return Array.from(checkNumbers('frequencies', given), (each, i) => checkRange(`frequencies[${i}]`, each, 0));
  }
  const ideal = chart.edges[0].nyquist / 5;
  const decade = 10 ** Math.floor(Math.log10(ideal));
  const [step] = [1, 1.5, 2, 2.5, 3, 4, 5, 10].sort(
    (a, b) => Math.abs(a * decade - ideal) - Math.abs(b * decade - ideal),
  );
  return [1, 2, 3].map((multiple) => Number((multiple * step * decade).toPrecision(3)));
}

function sfrRange(edges: FieldEdge[], frequency: number): ValueRange | undefined {
  return rangeOf(edges.map(({ sfr }) => valueAt(sfr, frequency)));
}

function rangeOf(values: (number | undefined)[]): ValueRange | undefined {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const last = sorted.length - 1;
  if (last < 0) return undefined;
  return { min: sorted[0], median: (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2, max: sorted[last] };
}
