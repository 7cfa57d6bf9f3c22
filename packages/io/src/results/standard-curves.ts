import { invalidOption, type Curve, type Mtf } from '@mtf-kit/core';

/** The three curves that stand for an MTF in a table or a file: along x, along y (+y is up), and the azimuthal average. */
export function standardCurves(mtf: Mtf): Curve[] {
  if (mtf?.kind !== 'mtf') throw invalidOption('mtf', mtf, 'an Mtf');
  const { x, y, azavg } = mtf.slices();
  return [x, y, azavg];
}
