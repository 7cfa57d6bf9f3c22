import type { MtfWarning } from '../model/warning.js';

/** What every blur has. */
export interface BlurBase {
  /** Names its curve. Default: the kind of blur. */
  label?: string;
}

/** A blur with its options checked. */
export interface BlurModel {
  label: string;
  /** The transfer function at a frequency in cy/mm. It is negative where contrast reverses. */
  transfer: (fx: number, fy: number) => number;
  warnings?: readonly MtfWarning[];
}

/**
 * The transfer function of a uniform blur `width` µm long, at a frequency in cy/mm: sinc(width · frequency). See Boreman,
 * Modulation Transfer Function in Optical and Electro-Optical Systems.
 */
export function boxTransfer(width: number, frequency: number): number {
  const angle = (Math.PI * width * frequency) / 1000;
  return angle === 0 ? 1 : Math.sin(angle) / angle;
}

/** The part of a frequency that lies along `direction`, in radians. */
export function along(direction: number, fx: number, fy: number): number {
  return fx * Math.cos(direction) + fy * Math.sin(direction);
}
