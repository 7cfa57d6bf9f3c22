/** White noise of unit RMS for sample `index`, the same at every run. */
export function noiseAt(index: number): number {
  return Math.SQRT2 * Math.sin(index * index);
}
