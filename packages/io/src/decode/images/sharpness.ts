import type { Image } from '@mtf-kit/core';

/** A sum counts only for what it has beyond this many standard deviations of its noise. */
const SIGNIFICANCE = 5;

/**
 * How fine an image's detail is, whatever its brightness and its dark level: the energy of its gradient over its
 * variance, which by Parseval's theorem is the mean square of its spatial frequencies. Each square is replaced by a
 * product of neighbouring rows or columns, to which noise and hot pixels add nothing (as in Vollath's autocorrelation).
 */
export function sharpness({ width, height, channels, data, bayer }: Image): number {
  const green = channels < 3 ? 0 : 1;
  // A mosaic's neighbours have other colours.
  const step = bayer ? 2 : 1;
  const [across, down] = [step * channels, step * channels * width];
  let [total, count] = [0, 0];
  for (let i = green; i < data.length; i += channels) {
    if (!Number.isFinite(data[i])) continue;
    total += data[i];
    count++;
  }
  const mean = total / count;

  let [gradient, variance, roughness] = [0, 0, 0];
  for (let row = 0; row < height - step; row++) {
    for (let column = 0, i = row * width * channels + green; column < width - step; column++, i += channels) {
      const a = data[i] - mean;
      const b = data[i + across] - mean;
      const c = data[i + down] - mean;
      const d = data[i + across + down] - mean;
      if (!Number.isFinite(a + b + c + d)) continue;
      gradient += (b - a) * (d - c) + (c - a) * (d - b);
      variance += a * b + a * c;
      roughness += (a - b - c + d) ** 2;
    }
  }
  // With noise σ alone, the roughness is 4σ²N and the gradient's sum has a deviation of about 4σ²√N.
  const noise = (SIGNIFICANCE * roughness) / Math.sqrt(count);
  return variance > noise ? (gradient - noise) / variance : -Infinity;
}
