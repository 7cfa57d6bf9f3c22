import { cascade, preciseMtf, Pupil, type Curve } from '@mtf-kit/core';

/** A perfect round lens in green light behind full square pixels of `pitch` µm, up to the sampling frequency. */
export function idealCamera(fNumber: number, pitch: number): Curve {
  const frequencies = Array.from({ length: 101 }, (_, k) => (10 * k) / pitch);
  const lens = preciseMtf(new Pupil({ dia: 1, wavelength: 0.55 }), { efl: fNumber, frequencies });
  return { ...cascade(lens, [{ type: 'pixel', pitch }]).total, label: `Perfect f/${fNumber} lens and pixel` };
}
