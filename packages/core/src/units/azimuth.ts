import type { Curve } from '../model/curve.js';
import type { MtfWarning } from '../model/warning.js';

/** The direction of a curve's frequency, in radians. For a field point along y, tangential is along y. */
export function azimuthOf(orientation: Curve['orientation']): number | undefined {
  if (orientation === undefined) return undefined;
  return orientation === 'x' || orientation === 'sagittal' ? 0 : Math.PI / 2;
}

/** The label of a curve at an azimuth, and its orientation when that lies along an axis. */
export function describeAzimuth(azimuth: number): Pick<Curve, 'label' | 'orientation'> {
  if (Math.abs(Math.sin(azimuth)) < 1e-12) return { label: 'x', orientation: 'x' };
  if (Math.abs(Math.cos(azimuth)) < 1e-12) return { label: 'y', orientation: 'y' };
  return { label: `${Number(((azimuth * 180) / Math.PI).toFixed(2))}°` };
}

/** Warns of an angle of more than a full turn, which was probably given in degrees. */
export function angleWarnings(name: string, angle = 0): MtfWarning[] {
  if (Math.abs(angle) <= 2 * Math.PI + 0.01) return [];
  const radians = Number(((angle * Math.PI) / 180).toPrecision(6));
  return [
    {
      code: 'angle-unit',
      option: name,
      suggested: radians,
      message: `${name} is ${angle} radians, which looks like degrees. If so, set ${name} to ${radians}.`,
    },
  ];
}
