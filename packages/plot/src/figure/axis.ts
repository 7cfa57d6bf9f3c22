/** From a lower value to a higher one. */
export type Range = readonly [number, number];
export type ScaleType = 'linear' | 'log';

/** What an axis measures. */
export interface Measure {
  /** 'frequency', 'focus', 'field', 'position', 'pupil', or a curve's quantity. */
  name: string;
  unit: string;
  /** As printed beside the axis. */
  label: string;
  /** How many of `unit` make 1 cy/mm or 1 mm, where that is known. */
  perBase?: number;
}

export interface Axis extends Measure {
  scale: ScaleType;
  domain: Range;
  /** The pixels at which the domain starts and ends. */
  pixels: readonly [number, number];
}

/** From values to pixels, and back. */
export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
}

/** d3-scale would do, but with the colour and number formatting that it brings it weighs 11 kB gzipped. */
export function scaleOf({ scale, domain, pixels }: Pick<Axis, 'scale' | 'domain' | 'pixels'>): Scale {
  const [flatten, restore] = scale === 'log' ? [Math.log, Math.exp] : [Number, Number];
  const start = flatten(domain[0]);
  const slope = (pixels[1] - pixels[0]) / (flatten(domain[1]) - start);
  return Object.assign((value: number) => pixels[0] + (flatten(value) - start) * slope, {
    invert: (pixel: number) => restore(start + (pixel - pixels[0]) / slope),
  });
}

/** Whether a value lies in a range, give or take rounding. */
export function isWithin(value: number, [low, high]: Range): boolean {
  return value >= low - 1e-9 * Math.abs(low) && value <= high + 1e-9 * Math.abs(high);
}
