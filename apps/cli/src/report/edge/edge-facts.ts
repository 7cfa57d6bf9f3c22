import type { EdgeSfr } from '@mtf-kit/core';
import { count, showFixed, showNumber, showQuantity, showUnit } from '../numbers.js';
import { convertValue } from '../units.js';
import type { EdgeFlags } from '../../flags/edge-flags.js';

type Copied = 'peak' | 'overshoot' | 'undershoot' | 'sharpened' | 'rise' | 'badPixels';
type Frequencies = Record<'mtf50' | 'mtf30' | 'mtf20' | 'mtf10' | 'mtf50Peak', number | null>;

/** An edge's figures as JSON has them, with frequencies in `unit` and the rise in `riseUnit`. */
interface EdgeData
  extends
    Frequencies,
    Pick<
      EdgeSfr,
      Copied | 'peakFrequency' | 'nyquist' | 'mtfNyquist' | 'contrast' | 'roi' | 'position' | 'angle' | 'azimuth'
    > {
  unit: string;
  riseUnit: string;
  angleDegrees: number;
  channelShift?: { red: number; blue: number; unit: string };
}

export function edgeData(edge: EdgeSfr, flags: EdgeFlags): EdgeData {
  const { peak, overshoot, undershoot, sharpened, rise, badPixels } = edge;
  const { mtfNyquist, contrast, roi, position, angle, azimuth, channelShift } = edge;
  const convert = (frequency: number): number => convertValue(frequency, edge.sfr.unit, flags.toUnit, flags);
  const crossing = (frequency: number | undefined): number | null =>
    frequency === undefined ? null : convert(frequency);
  return {
    unit: flags.toUnit ?? edge.sfr.unit,
    mtf50: crossing(edge.mtf50),
    mtf30: crossing(edge.mtf30),
    mtf20: crossing(edge.mtf20),
    mtf10: crossing(edge.mtf10),
    mtf50Peak: crossing(edge.mtf50Peak),
    peak,
    peakFrequency: convert(edge.peakFrequency),
    nyquist: convert(edge.nyquist),
    mtfNyquist,
    rise,
    riseUnit: edge.esf.unit,
    overshoot,
    undershoot,
    sharpened,
    angle,
    angleDegrees: (angle * 180) / Math.PI,
    azimuth,
    contrast,
    channelShift: channelShift && { ...channelShift, unit: edge.esf.unit },
    badPixels,
    roi,
    position,
  };
}

/** Whether an edge or a chart was measured by the standard's choices, which a mosaic ignores. */
export function isByStandard({ ignored }: Pick<EdgeSfr, 'ignored'>, { standard = false }: EdgeFlags): boolean {
  return standard && !ignored.includes('standard');
}

export function methodFact(result: Pick<EdgeSfr, 'ignored'>, flags: EdgeFlags): [string, string] {
  return ['Method', isByStandard(result, flags) ? 'ISO 12233:2023 e-SFR, as sfrmat5' : 'e-SFR, spline profile'];
}

export function edgeFacts(edge: EdgeSfr, flags: EdgeFlags): [string, string][] {
  const data = edgeData(edge, flags);
  const { unit, mtf50, mtf50Peak, nyquist, angleDegrees, roi, channelShift: shift } = data;
  const lower = [data.mtf30, data.mtf20, data.mtf10].map((frequency) => showNumber(frequency ?? undefined));
  const axis = edge.sfr.orientation === 'y' ? 'horizontal' : 'vertical';
  const facts: [string, string][] = [
    methodFact(edge, flags),
    ['Region', `${roi.width} × ${roi.height} px at ${roi.x}, ${roi.y}`],
    ['Edge', `${showFixed(angleDegrees, 2)}° from ${axis}, contrast ${showFixed(edge.contrast, 2)}`],
    ['MTF50', showQuantity(mtf50 ?? undefined, unit)],
    ['MTF50 from the peak', showQuantity(mtf50Peak ?? undefined, unit)],
    ['MTF30, MTF20, MTF10', `${lower.join(', ')} ${showUnit(unit)}`],
    ['At Nyquist', `${showFixed(edge.mtfNyquist)} at ${showQuantity(nyquist, unit)}`],
    ['Peak', `${showFixed(edge.peak)} at ${showQuantity(data.peakFrequency, unit)}`],
    ['Rise, 10 to 90%', showQuantity(edge.rise, data.riseUnit, 3)],
    ['Overshoot', `${showPercent(edge.overshoot)}, undershoot ${showPercent(edge.undershoot)}`],
  ];
  if (!shift) return facts;
  const shifts = `red ${showFixed(shift.red, 2)}, blue ${showFixed(shift.blue, 2)} ${showUnit(shift.unit)}`;
  return [...facts, ['Shift from green', shifts]];
}

/** What is no fault of the measurement, but bears on how to read it. */
export function edgeNotes(edges: readonly EdgeSfr[]): string[] {
  const sharpened = edges.filter((edge) => edge.sharpened);
  const badPixels = edges.reduce((sum, edge) => sum + edge.badPixels, 0);
  const notes = badPixels > 0 ? [`Left out as hot, dead or NaN: ${count(badPixels, 'pixel')}.`] : [];
  if (sharpened.length === 0) return notes;
  const [peak, overshoot] = (['peak', 'overshoot'] as const).map((key) =>
    Math.max(...sharpened.map((edge) => edge[key])),
  );
  const subject = edges.length === 1 ? 'The edge shows' : `${sharpened.length} of the ${edges.length} edges show`;
  const signs = `the SFR reaches ${showFixed(peak, 2)} and the overshoot ${showPercent(overshoot)}`;
  return [`${subject} sharpening: ${signs}. The figures include it, so they are not the lens's own.`, ...notes];
}

function showPercent(share: number): string {
  return `${showFixed(100 * share, 1)}%`;
}
