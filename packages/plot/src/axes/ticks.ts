import { ticks as roundValues, tickStep } from 'd3-array';
import { formatNumber } from '../figure/numbers.js';
import { node, type SvgNode } from '../figure/node.js';
import { textWidth } from '../figure/text.js';
import { isWithin, type Range, type ScaleType } from '../figure/axis.js';

export interface Tick {
  value: number;
  /** A ^ starts an exponent. */
  label: string;
}

/** A tick's label with as many digits as it needs, and a power of ten where it would be long. */
export function tickAt(value: number): Tick {
  return {
    value,
    label: formatNumber(value, 12)
      .replace(/^(−?)1e/, '$110^')
      .replace('e', '×10^'),
  };
}

/** About `count` evenly spaced ticks, all with the same number of decimals. */
export function linearTicks([low, high]: Range, count: number): Tick[] {
  const decimals = Math.max(0, -Math.floor(Math.log10(tickStep(low, high, count)) + 1e-9));
  const size = Math.max(-low, high);
  const isPlain = size >= 1e-3 && size < 1e6 && decimals < 16;
  return roundValues(low, high, count).map((value) =>
    isPlain && value !== 0 ? { value, label: value.toFixed(decimals).replace('-', '−') } : tickAt(value + 0),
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

function logTicks(range: Range, count: number): Tick[] {
  const decades = Math.log10(range[1]) - Math.log10(range[0]);
  if (decades < 1) return linearTicks(range, count);
  if (decades * 3 <= count) return decadeValues(range, [1, 2, 5]).map(tickAt);
  const values = decadeValues(range, [1], Math.ceil(decades / (count + 1)));
  const usePowers = range[0] < 1e-3 || range[1] > 1e4;
  return values.map((value) =>
    usePowers ? { value, label: `10^${formatNumber(Math.round(Math.log10(value)))}` } : tickAt(value),
  );
}

export function ticksOf(range: Range, scale: ScaleType, count: number): Tick[] {
  return scale === 'log' ? logTicks(range, count) : linearTicks(range, count);
}

export function tickWidth({ label }: Tick, fontSize: number): number {
  return textWidth(label.replace('^', ''), fontSize);
}

/** The width of the widest label. */
export function ticksWidth(ticks: Tick[], fontSize: number): number {
  return Math.ceil(Math.max(0, ...ticks.map((tick) => tickWidth(tick, fontSize))));
}

/** The most ticks, from about `count` down, whose neighbours are each at least `gap(a, b)` pixels apart. */
export function fittingTicks(
  range: Range,
  scale: ScaleType,
  count: number,
  place: (value: number) => number,
  gap: (a: Tick, b: Tick) => number,
): Tick[] {
  const fits = (ticks: Tick[]): boolean =>
    ticks.length > 1 &&
    ticks.every(
      (tick, i) => i === 0 || Math.abs(place(tick.value) - place(ticks[i - 1].value)) >= gap(ticks[i - 1], tick),
    );
  for (let tried = Math.min(12, Math.max(3, Math.round(count))); tried > 0; tried--) {
    const ticks = ticksOf(range, scale, tried);
    if (fits(ticks)) return ticks;
  }
  // One tick gives no scale. Where round steps leave no more, the outermost of a finer set do.
  const fine = ticksOf(range, scale, 6);
  const outer = (withZero: boolean): Tick[] =>
    fine.filter(({ value }, i) => i === 0 || i === fine.length - 1 || (withZero && value === 0));
  return [outer(true), outer(false)].find(fits) ?? fine.slice(0, 1);
}

export function tickText({ label }: Tick, x: number, y: number, fontSize: number): SvgNode {
  const [base, exponent] = label.split('^');
  const raised = exponent ? [node('tspan', { dy: -0.4 * fontSize, 'font-size': 0.75 * fontSize }, [exponent])] : [];
  return node('text', { x, y }, [base, ...raised]);
}
