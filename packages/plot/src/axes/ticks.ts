import { tickStep } from 'd3-array';
import { precisionFixed } from 'd3-format';
import { scaleLinear } from 'd3-scale';
import { isWithin, type Axis, type Range } from '../figure/axis.js';
import { node, type SvgNode } from '../figure/node.js';
import { cleanText, textWidth } from '../figure/text.js';
import { scientificParts, type Words } from '../figure/words.js';

export interface Tick {
  value: number;
  label: string;
  /** Raised after the label. */
  exponent?: string;
}

/** What decides an axis's ticks. */
export type TickedAxis = Pick<Axis, 'domain' | 'scale' | 'format'>;

/** A tick's label with as many digits as it needs, and a power of ten where it would be long. */
export function tickAt(value: number, words: Words): Tick {
  const [mantissa, exponent] = scientificParts(value, 12) ?? [];
  if (exponent === undefined) return { value, label: words.number(value, 12) };
  const label =
    Math.abs(mantissa) === 1 ? words.number(10 * mantissa) : `${words.number(mantissa, 12)}×${words.number(10)}`;
  return { value, label, exponent: words.number(exponent) };
}

/** About `count` evenly spaced ticks, all with the same number of decimals. */
function linearTicks([low, high]: Range, count: number, words: Words): Tick[] {
  const decimals = precisionFixed(tickStep(low, high, count));
  const size = Math.max(-low, high);
  const isPlain = size >= 1e-3 && size < 1e6 && decimals < 16;
  return scaleLinear([low, high], [0, 1])
    .ticks(count)
    .map((value) =>
      isPlain && value !== 0 ? { value, label: words.number(value, `.${decimals}f`) } : tickAt(value + 0, words),
    );
}

/** The given multiples of every `stride`th power of ten within a range. */
export function decadeValues(range: Range, multiples: number[], stride = 1): number[] {
  const values: number[] = [];
  const last = Math.ceil(Math.log10(range[1]));
  for (let power = Math.floor(Math.log10(range[0])); power <= last; power++) {
    if (power % stride === 0) values.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return values.filter((value) => isWithin(value, range));
}

function logTicks(range: Range, count: number, words: Words): Tick[] {
  const decades = Math.log10(range[1]) - Math.log10(range[0]);
  if (decades < 1) return linearTicks(range, count, words);
  if (decades * 3 <= count) return decadeValues(range, [1, 2, 5]).map((value) => tickAt(value, words));
  const values = decadeValues(range, [1], Math.ceil(decades / (count + 1)));
  const usePowers = range[0] < 1e-3 || range[1] > 1e4;
  return values.map((value) =>
    usePowers
      ? { value, label: words.number(10), exponent: words.number(Math.round(Math.log10(value))) }
      : tickAt(value, words),
  );
}

export function ticksOf({ domain, scale, format }: TickedAxis, count: number, words: Words): Tick[] {
  const ticks = (scale === 'log' ? logTicks : linearTicks)(domain, count, words);
  return format ? ticks.map(({ value }) => ({ value, label: words.number(value, format) })) : ticks;
}

export function tickWidth({ label, exponent = '' }: Tick, fontSize: number): number {
  return textWidth(label + exponent, fontSize);
}

/** The width of the widest label. */
export function ticksWidth(ticks: Tick[], fontSize: number): number {
  return Math.ceil(Math.max(0, ...ticks.map((tick) => tickWidth(tick, fontSize))));
}

/** The most ticks, from about `count` down, whose neighbours are each at least `gap(a, b)` pixels apart. */
export function fittingTicks(
  axis: TickedAxis,
  count: number,
  words: Words,
  place: (value: number) => number,
  gap: (a: Tick, b: Tick) => number,
): Tick[] {
  const fits = (ticks: Tick[]): boolean =>
    ticks.length > 1 &&
    // A format with few digits would write two ticks alike.
    new Set(ticks.map(({ label, exponent }) => `${label} ${exponent}`)).size === ticks.length &&
    ticks.every(
      (tick, i) => i === 0 || Math.abs(place(tick.value) - place(ticks[i - 1].value)) >= gap(ticks[i - 1], tick),
    );
  for (let tried = Math.min(12, Math.max(3, Math.round(count))); tried > 0; tried--) {
    const ticks = ticksOf(axis, tried, words);
    if (fits(ticks)) return ticks;
  }
  // One tick gives no scale. Where round steps leave no more, the outermost of a finer set do.
  const fine = ticksOf(axis, 6, words);
  const outer = (withZero: boolean): Tick[] =>
    fine.filter(({ value }, i) => i === 0 || i === fine.length - 1 || (withZero && value === 0));
  return [outer(true), outer(false)].find(fits) ?? fine.slice(0, 1);
}

export function tickText({ label, exponent }: Tick, x: number, y: number, fontSize: number): SvgNode {
  const raised = exponent ? [node('tspan', { dy: -0.4 * fontSize, 'font-size': 0.75 * fontSize }, [exponent])] : [];
  return node('text', { x, y }, [cleanText(label), ...raised]);
}
