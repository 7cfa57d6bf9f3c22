/** The Hann window: 1 at t = 0, and 0 from t = ±1 on. */
export function hann(t: number): number {
  return Math.abs(t) < 1 ? 0.5 + 0.5 * Math.cos(Math.PI * t) : 0;
}

/** A Tukey window: 1 out to t = ±1/2, then falling like Hann's to 0 at ±1. It leaves what lies in its middle alone. */
export function flatTop(t: number): number {
  return Math.abs(t) <= 0.5 ? 1 : hann(2 * Math.abs(t) - 1);
}
