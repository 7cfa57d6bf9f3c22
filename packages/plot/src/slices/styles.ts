import { roleOf, unitRatio, type Curve } from '@mtf-kit/core';
import type { ColorScale } from '../color/color-scale.js';
import { colorAt } from '../color/colormaps.js';
import { finiteRange, type Range } from '../figure/axis.js';
import { INK, PALETTE_SIZE, paletteColor, QUIET } from '../figure/theme.js';
import { describeFixed, PLACES, type Source } from './gather.js';
import type { CurveStyle, SlicesOptions } from './options.js';

export type Style = { [Key in keyof CurveStyle]-?: NonNullable<CurveStyle[Key]> };

/** Colours that follow a quantity, for more curves than a legend can key. */
export interface Ramp {
  name: (typeof PLACES)[number];
  unit: string;
  scale: ColorScale;
  /** Where each curve lies on it, or NaN for one that has another colour. */
  places: number[];
}

const DASHED = '6 4';
export const DOTTED = '1.5 3';
const OTHER_DASHES = ['', DOTTED, '9 3 2 3', '12 4', '3 2', '9 3 2 3 2 3', '3 6'];
/** The palette's nearest to red, green and blue. */
const CHANNELS = new Map(Object.entries({ red: 1, green: 2, blue: 0 }));
/** The part of viridis that curves take. Its ends would vanish on a dark and on a light page. */
const LEGIBLE: Range = [0.22, 0.9];
/** In pixels. */
export const LINE_WIDTH = { usual: 1.75, ideal: 1.25, failing: 2.75 };

export const isIdeal = (curve: Curve): boolean => roleOf(curve) === 'ideal';

/** A stored file has no `channel`, and a curve called Red must still not be drawn in blue. */
const channelOf = ({ channel, label }: Curve): string => channel ?? label.toLowerCase().split(/\W/).at(-1) ?? '';

const rampColor = (fraction: number): string => colorAt('viridis', LEGIBLE[0] + (LEGIBLE[1] - LEGIBLE[0]) * fraction);

/** The style that the options give a curve, by its own label or by that of its Mtf. */
function givenStyle({ curve, slice }: Source, { styles = {} }: SlicesOptions): CurveStyle {
  const entries = [slice?.owner, curve.label].flatMap((label) =>
    label && Object.hasOwn(styles, label) ? Object.entries(styles[label] ?? {}) : [],
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Curves with the same key share a colour: the slices of one lens among several, or the two of one field point. */
function colorKeys(sources: Source[]): string[] {
  const lenses = new Set(sources.filter(({ slice }) => slice).map(({ item }) => item));
  const oriented = sources.filter(({ curve }) => curve.orientation);
  const seen = new Map<string, number>();
  return sources.map(({ curve, slice, item }, i) => {
    if (slice) return lenses.size > 1 ? `lens ${item}` : `curve ${i}`;
    if (!curve.orientation || (curve.orientation.length === 1 && oriented.length <= 2)) return `curve ${i}`;
    // A design and its measurement can hold the same field point twice.
    const point = `${roleOf(curve)} ${describeFixed(curve)}`;
    const count = (seen.get(point + curve.orientation) ?? 0) + 1;
    seen.set(point + curve.orientation, count);
    return `point ${point} ${curve.orientation.length === 1} ${count}`;
  });
}

/** The field, frequency or focus that orders the curves that `count`, if it and the other two tell their colours apart. */
function rampOf(sources: Source[], counts: boolean[], colorCount: number): Ramp | undefined {
  const curves = sources.filter((_, i) => counts[i]).map(({ curve }) => curve);
  if (new Set(curves.map((curve) => describeFixed(curve))).size < colorCount) return undefined;
  for (const name of PLACES) {
    const unit = curves[0].fixed?.[name]?.unit ?? '';
    const places = sources.map(({ curve: { fixed } }, i) =>
      counts[i] && fixed?.[name] ? fixed[name].value * (unitRatio(fixed[name].unit, unit) ?? NaN) : NaN,
    );
    const range = finiteRange([places]);
    if (range && range[0] < range[1] && places.filter(Number.isFinite).length === curves.length) {
      return { name, unit, places, scale: { colormap: 'viridis', part: LEGIBLE, range, power: 1, log: false } };
    }
  }
  return undefined;
}

/** A colour for each curve. Past the palette they run along a colour map, by a ramp or else in the order given. */
function colorsOf(sources: Source[], keys: string[], options: SlicesOptions): { colors: string[]; ramp?: Ramp } {
  const { colors: given = [] } = options;
  const channels = sources.map(({ curve }) => CHANNELS.get(channelOf(curve)));
  const isRgb = sources.length <= 4 && new Set(channels.filter((channel) => channel !== undefined)).size === 3;
  const isOwn = sources.map(({ curve }) => !isIdeal(curve));
  const isOpen = sources.map((source, i) => isOwn[i] && !givenStyle(source, options).color);
  const [all, open] = [isOwn, isOpen].map((counts) => [...new Set(keys.filter((_, i) => counts[i]))]);
  // A curve with a colour of its own keeps its place, so that the others keep theirs, until the palette runs short.
  const groups = all.length > PALETTE_SIZE ? open : all;
  // The ink is a ninth colour, for all nine slices.
  const isMany = groups.length > PALETTE_SIZE + 1;
  const ramp = isMany && given.length === 0 ? rampOf(sources, isOpen, groups.length) : undefined;

  const colors = sources.map((_, i) => {
    const [group, channel] = [Math.max(0, groups.indexOf(keys[i])), channels[i]];
    if (!isOwn[i]) return QUIET;
    if (given.length > 0) return given[group % given.length];
    if (isRgb) return channel === undefined ? INK : paletteColor(channel);
    if (!isMany) return group < PALETTE_SIZE ? paletteColor(group) : INK;
    if (!ramp || !isOpen[i]) return rampColor(group / (groups.length - 1));
    const [low, high] = ramp.scale.range;
    return rampColor((ramp.places[i] - low) / (high - low));
  });
  return { colors, ...(ramp && { ramp }) };
}

/**
 * The style of each curve: tangential solid, sagittal dashed, a colour for each field point, an ideal thin and grey,
 * and a failure heavy. Curves with the same key were meant to share a colour.
 */
export function stylesOf(
  sources: Source[],
  failing: ReadonlySet<number>,
  options: SlicesOptions,
): { styles: Style[]; keys: string[]; ramp: Ramp | undefined } {
  const keys = colorKeys(sources);
  const { colors, ramp } = colorsOf(sources, keys, options);
  const hasY = sources.some(({ curve }) => curve.orientation === 'y');
  // For a field point along y, the x slice is the sagittal one.
  const isDashed = ({ orientation }: Curve): boolean => orientation === 'sagittal' || (orientation === 'x' && hasY);
  const styles = sources.map((source, i): Style => {
    const { curve } = source;
    const own = givenStyle(source, options);
    const isLimit = isIdeal(curve);
    const rank = sources.slice(0, i).filter((other, k) => keys[k] === keys[i] && !isDashed(other.curve)).length;
    const usual = isLimit && !curve.orientation ? DOTTED : OTHER_DASHES[rank % OTHER_DASHES.length];
    const line = own.line ?? (isLimit || (options.line ?? true));
    const weight = isLimit ? LINE_WIDTH.ideal : (options.lineWidth ?? LINE_WIDTH.usual);
    return {
      color: own.color ?? colors[i],
      dash: own.dash ?? (isDashed(curve) ? DASHED : usual),
      lineWidth: own.lineWidth ?? weight + (failing.has(i) ? LINE_WIDTH.failing - LINE_WIDTH.usual : 0),
      line,
      points: own.points ?? (!isLimit && (options.points ?? !line)),
    };
  });
  return { styles, keys, ramp };
}
