import type { Curve, Lens, Mtf } from '@mtf-kit/core';
import { useMtf } from '@mtf-kit/react';
import { useMemo } from 'react';

/**
 * A lens's x and y slices, and those of the same aperture and spectrum with no aberration. The closed form would be
 * the wrong limit for any but a round aperture in light of one wavelength.
 */
export function useCurves(mtf: Mtf | undefined, { pupil, focus }: Lens): Curve[] | undefined {
  const perfect = useMtf({ pupil: { ...pupil, zernikes: undefined }, focus: { ...focus, defocus: 0 } }).mtf;
  return useMemo(() => {
    if (!mtf) return undefined;
    const { x, y } = mtf.slices();
    return perfect && perfect.cutoff === mtf.cutoff ? [x, y, ...limitsOf(perfect)] : [x, y];
  }, [mtf, perfect]);
}

function limitsOf(perfect: Mtf): Curve[] {
  const { x, y } = perfect.slices();
  const isAlike = x.values.every((value, k) => Math.abs(value - y.values[k]) < 0.002);
  if (isAlike) return [{ ...x, label: 'Diffraction limit', role: 'ideal', orientation: undefined }];
  return [x, y].map((curve) => ({ ...curve, label: `Diffraction limit, ${curve.orientation}`, role: 'ideal' }));
}
