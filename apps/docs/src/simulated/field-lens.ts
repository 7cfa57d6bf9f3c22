import { preciseMtf, Pupil, throughFocus, type Curve } from '@mtf-kit/core';

/** A simulated 50 mm f/4 lens, at an image height in mm along y. Its aberrations grow as third-order theory says. */
export function pupilAt(height: number): Pupil {
  const h = height / 21.6;
  const terms = { 4: 0.16 * h ** 2, 6: 0.2 * h ** 2, 7: 0.1 * h, 11: 0.05 };
  return new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms } });
}

/** A tangential and a sagittal curve at each image height, from a function of the pupil there and the azimuth. */
function overField(heights: number[], measure: (pupil: Pupil, azimuth: number) => Curve): Curve[] {
  return heights.flatMap((height) =>
    (['tangential', 'sagittal'] as const).map((orientation) => {
      const curve = measure(pupilAt(height), orientation === 'tangential' ? Math.PI / 2 : 0);
      const fixed = { ...curve.fixed, field: { value: height, unit: 'mm' } };
      return { ...curve, label: `${height} mm ${orientation}`, orientation, fixed };
    }),
  );
}

/** Its MTF to 100 cy/mm. */
export function fieldCurves(heights: number[]): Curve[] {
  const frequencies = Array.from({ length: 41 }, (_, k) => 2.5 * k);
  return overField(heights, (pupil, azimuth) => preciseMtf(pupil, { efl: 50, frequencies, azimuth }));
}

/** Its MTF at 50 cy/mm through focus. */
export function focusCurves(heights: number[]): Curve[] {
  const defocus = Array.from({ length: 81 }, (_, k) => 5 * k - 160);
  return overField(heights, (pupil, azimuth) => throughFocus(pupil, { efl: 50, frequency: 50, azimuth, defocus }));
}
