import { preciseMtf, Pupil, type Curve } from '@mtf-kit/core';
import { randomLcg, randomNormal } from 'd3-random';

export interface Unit {
  serial: string;
  /** Tangential and sagittal, on axis and at 4 mm. */
  curves: Curve[];
}

const FREQUENCIES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120];

function measure(terms: Record<number, number>, defocus: number, height: number): Curve[] {
  const pupil = new Pupil({ dia: 16 / 2.8, wavelength: 0.55, zernikes: { terms } });
  return (['tangential', 'sagittal'] as const).map((orientation) => {
    const azimuth = orientation === 'tangential' ? Math.PI / 2 : 0;
    return {
      ...preciseMtf(pupil, { efl: 16, defocus, azimuth, frequencies: FREQUENCIES }),
      label: `${height} mm ${orientation}`,
      orientation,
      fixed: { field: { value: height, unit: 'mm' } },
    };
  });
}

/** A simulated lot of 16 mm f/2.8 lenses, with random decentre and tilt, and a focus that drifts late in the shift. */
export function productionLot(seed: number, size = 48): Unit[] {
  const normal = randomNormal.source(randomLcg(seed))();
  return Array.from({ length: size }, (_, k) => {
    const defocus = 2 * normal() - 16 * (k / size) ** 4;
    const axis = { 6: 0.02 * normal(), 7: 0.03 * normal(), 8: 0.03 * normal(), 11: 0.06 + 0.01 * normal() };
    const field = { ...axis, 6: axis[6] + 0.07, 7: axis[7] + 0.05 };
    return {
      serial: String(k + 1).padStart(2, '0'),
      curves: [...measure(axis, defocus, 0), ...measure(field, defocus + 2 * normal(), 4)],
    };
  });
}
