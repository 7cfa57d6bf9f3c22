import type { MtfWarning } from '../model/warning.js';

/** A shorter list of frequencies is a table of chosen points, which nobody takes for a continuous curve. */
const FEWEST_POINTS = 16;

/** Warns when a blur bends so fast between a curve's frequencies that interpolating the total would mislead. */
export function coarseStepWarnings(
  frequencies: Float64Array,
  values: ArrayLike<number>,
  transfer: (frequency: number) => number,
  cure: { option: string; message: string },
): MtfWarning[] {
  if (frequencies.length < FEWEST_POINTS) return [];
  let worst = 0;
  for (let i = 1; i < frequencies.length; i++) {
    const [from, to] = [frequencies[i - 1], frequencies[i]];
    const error = Math.abs(transfer((from + to) / 2) - (transfer(from) + transfer(to)) / 2) * values[i];
    if (error > worst) worst = error;
  }
  if (worst <= 0.005) return [];
  const message = `The blurs fall too fast for the frequency step: values between the points are off by up to ${worst.toPrecision(2)}. ${cure.message}`;
  return [{ code: 'coarse-blur-step', message, option: cure.option }];
}
