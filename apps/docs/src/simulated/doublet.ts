import type { Prescription } from '@mtf-kit/rays';

/** A cemented doublet of about 100 mm, with fields in degrees. */
export function doublet(fNumber: number): Prescription {
  return {
    aperture: { fNumber },
    fields: [0, 2],
    surfaces: [
      { radius: 62, thickness: 5, glass: 'N-BK7', stop: true },
      { radius: -45, thickness: 2.5, glass: 'N-SF5' },
      { radius: -129, thickness: 95.5 },
    ],
  };
}
