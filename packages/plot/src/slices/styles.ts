import type { Curve } from '@mtf-kit/core';
import { INK, PALETTE_SIZE, paletteColor } from '../figure/theme.js';
import { colorAt } from '../color/colormaps.js';
import { describeFixed } from './curve-input.js';
import type { Source } from './gather.js';
import type { CurveStyle, SlicesOptions } from './options.js';

export type Style = Required<CurveStyle>;

const DASHED = '6 4';
export const DOTTED = '1.5 3';
const OTHER_DASHES = ['', DOTTED, '9 3 2 3', '12 4', '3 2', '9 3 2 3 2 3', '3 6'];
/** The palette's nearest to red, green and blue. */
const CHANNELS: Record<string, number | undefined> = { red: 1, green: 2, blue: 0 };

export function isDiffractionLimit({ label }: Curve): boolean {
  return /^diff(raction|\.)[ -]limit/i.test(label);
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
    const point = describeFixed(curve);
    const count = (seen.get(point + curve.orientation) ?? 0) + 1;
    seen.set(point + curve.orientation, count);
    return `point ${point} ${curve.orientation.length === 1} ${count}`;
  });
}

/** A colour for each curve. Past the palette they run along a colour map, in the order given. */
function colorsOf(sources: Source[], keys: string[], { colors: given = [], styles }: SlicesOptions): string[] {
  const channels = sources.map(
    ({ curve }) => CHANNELS[/\b(red|green|blue)$/i.exec(curve.label)?.[1].toLowerCase() ?? ''],
  );
  const isRgb = sources.length <= 4 && new Set(channels.filter((channel) => channel !== undefined)).size === 3;
  const groupsOf = (counts: (curve: Curve) => boolean): string[] => [
    ...new Set(keys.filter((_, i) => !isDiffractionLimit(sources[i].curve) && counts(sources[i].curve))),
  ];
  const all = groupsOf(() => true);
  // A curve with a colour of its own keeps its place, so that the others keep theirs, until the palette runs short.
  const groups = all.length > PALETTE_SIZE ? groupsOf(({ label }) => !styles?.[label]?.color) : all;
  return sources.map(({ curve }, i) => {
    const [group, channel] = [Math.max(0, groups.indexOf(keys[i])), channels[i]];
    if (isDiffractionLimit(curve)) return INK;
    if (given.length > 0) return given[group % given.length];
    if (isRgb) return channel === undefined ? INK : paletteColor(channel);
    // The ink is a ninth colour, for all nine slices.
    if (groups.length <= PALETTE_SIZE + 1) return group < PALETTE_SIZE ? paletteColor(group) : INK;
    // The map's ends would vanish on a dark and on a light page.
    return colorAt('viridis', 0.22 + (0.68 * group) / (groups.length - 1));
  });
}

/** The style of each curve: tangential solid, sagittal dashed, and a colour for each field point. */
export function stylesOf(sources: Source[], options: SlicesOptions): Style[] {
  const keys = colorKeys(sources);
  const colors = colorsOf(sources, keys, options);
  const hasY = sources.some(({ curve }) => curve.orientation === 'y');
  return sources.map(({ curve }, i) => {
    const own = options.styles && Object.hasOwn(options.styles, curve.label) ? options.styles[curve.label] : {};
    const isLimit = isDiffractionLimit(curve);
    // For a field point along y, the x slice is the sagittal one.
    const isDashed = (other: Curve): boolean => other.orientation === 'sagittal' || (other.orientation === 'x' && hasY);
    const rank = sources.slice(0, i).filter((other, k) => keys[k] === keys[i] && !isDashed(other.curve)).length;
    const usual = isLimit && !curve.orientation ? DOTTED : OTHER_DASHES[rank % OTHER_DASHES.length];
    const line = own.line ?? (isLimit || (options.line ?? true));
    return {
      color: own.color ?? colors[i],
      dash: own.dash ?? (isDashed(curve) ? DASHED : usual),
      lineWidth: own.lineWidth ?? (isLimit ? 1.25 : (options.lineWidth ?? 1.75)),
      line,
      points: own.points ?? (!isLimit && (options.points ?? !line)),
    };
  });
}
