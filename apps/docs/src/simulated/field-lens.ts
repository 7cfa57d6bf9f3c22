import { preciseMtf, Pupil, throughFocus, type Curve } from '@mtf-kit/core';

const AZIMUTHS = { tangential: Math.PI / 2, sagittal: 0 };
const ORIENTATIONS = ['tangential', 'sagittal'] as const;

/** A simulated 50 mm f/4 lens, at an image height in mm along y. Its aberrations grow as third-order theory says. */
export function pupilAt(height: number): Pupil {
  const h = height / 21.6;
  const terms = { 4: 0.16 * h ** 2, 6: 0.2 * h ** 2, 7: 0.1 * h, 11: 0.05 };
  return new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms } });
}

/** Tangential and sagittal MTF to 100 cy/mm, at each image height. */
export function fieldCurves(heights: number[]): Curve[] {
  const frequencies = Array.from({ length: 41 }, (_, k) => 2.5 * k);
  return heights.flatMap((height) =>
    ORIENTATIONS.map((orientation) => ({
      ...preciseMtf(pupilAt(height), { efl: 50, frequencies, azimuth: AZIMUTHS[orientation] }),
      label: `${height} mm ${orientation}`,
      orientation,
      fixed: { field: { value: height, unit: 'mm' } },
    })),
  );
}

/** MTF at 50 cy/mm through focus, at one image height. */
export function focusCurve(height: number, orientation: 'tangential' | 'sagittal'): Curve {
  const defocus = Array.from({ length: 81 }, (_, k) => 5 * k - 160);
  const curve = throughFocus(pupilAt(height), { efl: 50, frequency: 50, azimuth: AZIMUTHS[orientation], defocus });
  const fixed = { ...curve.fixed, field: { value: height, unit: 'mm' } };
  return { ...curve, label: `${height} mm ${orientation}`, orientation, fixed };
}
