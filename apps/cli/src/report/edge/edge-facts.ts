import type { EdgeSfr } from '@mtf-kit/core';
import { showFixed, showQuantity, showUnit } from '../numbers.js';
import { convertValue } from '../units.js';
import type { EdgeFlags } from '../../flags/edge-flags.js';

/** An edge's figures as JSON has them, with frequencies in `unit`. */
interface EdgeData extends Pick<
  EdgeSfr,
  'nyquist' | 'mtfNyquist' | 'contrast' | 'roi' | 'position' | 'angle' | 'azimuth'
> {
  unit: string;
  mtf50: number | null;
  mtf50Peak: number | null;
  angleDegrees: number;
  channelShift?: { red: number; blue: number; unit: string };
}

export function edgeData(edge: EdgeSfr, flags: EdgeFlags): EdgeData {
  const { mtfNyquist, contrast, roi, position, angle, azimuth, channelShift } = edge;
  const convert = (frequency: number): number => convertValue(frequency, edge.sfr.unit, flags.toUnit, flags);
  return {
    unit: flags.toUnit ?? edge.sfr.unit,
    mtf50: edge.mtf50 === undefined ? null : convert(edge.mtf50),
    mtf50Peak: edge.mtf50Peak === undefined ? null : convert(edge.mtf50Peak),
    nyquist: convert(edge.nyquist),
    mtfNyquist,
    angle,
    angleDegrees: (angle * 180) / Math.PI,
    azimuth,
    contrast,
    channelShift: channelShift && { ...channelShift, unit: edge.esf.unit },
    roi,
    position,
  };
}

export function methodFact({ standard }: EdgeFlags): [string, string] {
  return ['Method', standard ? 'ISO 12233:2023 e-SFR, as sfrmat5' : 'e-SFR, spline profile'];
}

export function edgeFacts(edge: EdgeSfr, flags: EdgeFlags): [string, string][] {
  const { unit, mtf50, mtf50Peak, nyquist, angleDegrees, roi, channelShift: shift } = edgeData(edge, flags);
  const axis = edge.sfr.orientation === 'y' ? 'horizontal' : 'vertical';
  const facts: [string, string][] = [
    methodFact(flags),
    ['Region', `${roi.width} × ${roi.height} px at ${roi.x}, ${roi.y}`],
    ['Edge', `${showFixed(angleDegrees, 2)}° from ${axis}, contrast ${showFixed(edge.contrast, 2)}`],
    ['MTF50', showQuantity(mtf50 ?? undefined, unit)],
    ['MTF50 from the peak', showQuantity(mtf50Peak ?? undefined, unit)],
    ['At Nyquist', `${showFixed(edge.mtfNyquist)} at ${showQuantity(nyquist, unit)}`],
  ];
  if (!shift) return facts;
  const shifts = `red ${showFixed(shift.red, 2)}, blue ${showFixed(shift.blue, 2)} ${showUnit(shift.unit)}`;
  return [...facts, ['Shift from green', shifts]];
}
