import type { Prescription } from './prescription/prescription.js';

/** The classic 50 mm f/5 triplet. */
export const COOKE: Prescription = {
  surfaces: [
    { radius: 22.01359, thickness: 3.25896, glass: 'N-SK16', semiDiameter: 9.5 },
    { radius: -435.76044, thickness: 6.00755, semiDiameter: 9.5 },
    { radius: -22.21328, thickness: 0.99997, glass: 'F2', semiDiameter: 5 },
    { radius: 20.29192, thickness: 4.75041, stop: true, semiDiameter: 5 },
    { radius: 79.6836, thickness: 2.95208, glass: 'N-SK16', semiDiameter: 7.5 },
    { radius: -18.39533, thickness: 42.20778, semiDiameter: 7.5 },
  ],
  aperture: { entrancePupil: 10 },
  fields: [0, 14, 20],
  spectrum: [{ wavelength: 0.48, weight: 0.8 }, { wavelength: 0.55 }, { wavelength: 0.65, weight: 0.8 }],
  rayAiming: 'none',
};

/** A perfect f/10 mirror of 1000 mm, whose cutoff is 200 cy/mm to within 0.07%. */
export const PARABOLOID: Prescription = {
  surfaces: [{ radius: -2000, conic: -1, mirror: true, thickness: -1000 }],
  aperture: { entrancePupil: 100 },
  primary: 0.5,
};

/** The MTF of a clear circle at a share of its cutoff (Goodman, Introduction to Fourier Optics, equation 6-32). */
export const circle = (s: number) => (s >= 1 ? 0 : (2 / Math.PI) * (Math.acos(s) - s * Math.sqrt(1 - s * s)));

export const codesOf = ({ warnings = [] }: { warnings?: readonly { code: string }[] }) =>
  warnings.map(({ code }) => code);
