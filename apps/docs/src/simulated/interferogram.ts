import { Pupil, type OpdOptions } from '@mtf-kit/core';
import { noiseAt } from './noise';

/** The Noll terms, in nm RMS, that the simulated part really has. */
export const TRUE_TERMS: Record<number, number> = { 5: 25, 7: -30, 10: 12, 11: 20 };

/** A simulated interferometer map of a 25 mm part: those terms, polishing rings and noise in nm RMS, and a dropout. */
export function interferogram(rings: number, noise: number): OpdOptions {
  const { data, x, y } = new Pupil({ dia: 25, zernikes: { unit: 'nm', terms: TRUE_TERMS } }).wavefront('nm');
  const measured = data.map((value, i) => {
    const [u, v] = [x[i % x.length] ?? 0, y[Math.floor(i / x.length)] ?? 0];
    if (Math.hypot(u - 5, v + 4) < 0.6) return NaN;
    return value + Math.SQRT2 * rings * Math.cos(Math.PI * Math.hypot(u, v)) + noise * noiseAt(i);
  });
  return { data: measured, x, y, unit: 'nm' };
}
