import {
  againstField,
  checkChoice,
  diffractionLimit,
  invalidOption,
  roleOf,
  SLICE_NAMES,
  type Curve,
  type MtfWarning,
  type SliceName,
} from '@mtf-kit/core';
import { range } from 'd3-array';
import { frequencyScale, shownUnit } from '../axes/units.js';
import { wordsOf, type Words } from '../figure/words.js';
import type { SlicesOptions } from './options.js';

/** An Mtf or a Psf, as far as a figure of its slices needs one. */
export interface Sliceable {
  readonly kind: 'mtf' | 'psf';
  readonly cutoff?: number | undefined;
  readonly warnings?: readonly MtfWarning[] | undefined;
  slices(options?: { twosided?: boolean }): Readonly<Record<SliceName, Curve>>;
}

/** A Curve of which only the numbers are needed. It runs along frequency and has no unit, unless it says otherwise. */
export type PlainCurve = { [Key in Exclude<keyof Curve, 'coords' | 'values' | 'band'>]?: Curve[Key] | undefined } & {
  coords: ArrayLike<number>;
  /** Null or NaN leaves a gap. */
  values: ArrayLike<number | null>;
  band?: { low: ArrayLike<number | null>; high: ArrayLike<number | null> } | undefined;
};

export type SlicesData = Sliceable | PlainCurve | readonly (Sliceable | PlainCurve)[];

/** A curve, and where it came from. */
export interface Source {
  /** Its label is the same in every language, so that `styles` and `hidden` can name it. */
  curve: Curve;
  /** Its label in the figure's language. */
  name: string;
  /** Its place in the data, or −1 for a diffraction limit that an option asked for. */
  item: number;
  /** Set when it is a slice. `owner` is the label of its Mtf or Psf. */
  slice?: { name: SliceName; of: 'mtf' | 'psf'; cutoff: number | undefined; owner: string };
}

/** A source whose label may yet be put in any language. */
type Unnamed = Omit<Source, 'name'> & { nameIn: (words: Words) => string };

const ENGLISH = /* @__PURE__ */ wordsOf();

const joined = (parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(', ');

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** A checked copy of a curve, ascending. The null that JSON writes for NaN is a gap again. */
export function readCurve(name: string, curve: PlainCurve): Curve {
  if (!curve?.coords) throw invalidOption(name, curve, 'an Mtf, a Psf, or a Curve with coords and values');
  if (!isList(curve.coords)) {
    throw invalidOption(`${name}.coords`, curve.coords, 'an array (before JSON, pass a typed one through Array.from)');
  }
  const { coords, band, axis = 'frequency', unit = '' } = curve;
  checkChoice(`${name}.axis`, axis, ['frequency', 'focus', 'field', 'position']);
  if (typeof unit !== 'string') throw invalidOption(`${name}.unit`, unit, 'a unit such as "cy/mm"');

  const word = Array.from(coords).findIndex((coord) => typeof (coord ?? NaN) !== 'number');
  if (word >= 0) throw invalidOption(`${name}.coords[${word}]`, coords[word], 'a number');
  const order = range(coords.length).filter((i) => Number.isFinite(coords[i]));
  order.sort((a, b) => coords[a] - coords[b]);
  const read = (key: string, list: ArrayLike<number | null>): Float64Array => {
    if (!isList(list) || list.length !== coords.length) {
      throw invalidOption(`${name}.${key}`, list, `${coords.length} numbers, one for each of its coords`);
    }
    const copy = new Float64Array(order.length);
    for (let k = 0; k < copy.length; k++) {
      const value = list[order[k]] ?? NaN;
      if (typeof value !== 'number') throw invalidOption(`${name}.${key}[${order[k]}]`, value, 'a number');
      copy[k] = Number.isFinite(value) ? value : NaN;
    }
    return copy;
  };
  return {
    ...(curve as Partial<Curve>),
    label: String(curve.label ?? ''),
    axis,
    unit,
    coords: read('coords', coords),
    values: read('values', curve.values),
    ...(band && { band: { low: read('band.low', band.low), high: read('band.high', band.high) } }),
  };
}

export const PLACES = ['field', 'frequency', 'focus'] as const;

/** What is held constant along a curve, as in '14 mm, 30 cy/mm'. */
export function describeFixed(
  { fixed = {} }: Curve,
  words = ENGLISH,
  keys: readonly (typeof PLACES)[number][] = PLACES,
  digits = 6,
): string {
  return joined(keys.map((key) => fixed[key] && words.quantity(fixed[key].value, fixed[key].unit, digits)));
}

function describeOrientation({ orientation }: Curve, words: Words): string | undefined {
  return orientation && (words.lookUp(orientation) ?? orientation);
}

/**
 * A curve's own label in the figure's language: the caller's string for it, or else the label with each thing that the
 * curve also holds as data, such as its orientation, written anew. The rest of it is somebody's own text, and stays.
 */
function translated(curve: Curve, words: Words): string {
  const { label, orientation, role, fixed } = curve;
  if (words === ENGLISH) return label;
  const whole = Object.hasOwn(ENGLISH.strings, label) ? undefined : words.lookUp(label);
  const phrasesIn = (language: Words): (string | false | undefined)[] => [
    orientation && language.lookUp(orientation),
    role === 'ideal' && language.say('diffractionLimit'),
    ...PLACES.map((key) => describeFixed(curve, language, [key])),
    fixed?.field && `${language.say('field')} `,
  ];
  const own = phrasesIn(words);
  const phrases = phrasesIn(ENGLISH).map((phrase, i) => [phrase || '', own[i] || '']);
  return whole ?? phrases.reduce((text, [from, to]) => (from.length > 1 ? text.split(from).join(to) : text), label);
}

function isSliceable(item: Sliceable | PlainCurve): item is Sliceable {
  return typeof (item as Sliceable | undefined)?.slices === 'function';
}

/** The curves of the data. Only the slices that are asked for are read, since each is computed on demand. */
function givenCurves(data: SlicesData, options: SlicesOptions): Unnamed[] {
  const items = (Array.isArray(data) ? data : [data]) as (Sliceable | PlainCurve)[];
  const { slices: names = ['x', 'y'], twosided, labels } = options;
  if (items.length === 0) throw invalidOption('data', data, 'an Mtf, a Psf, a Curve, or an array of at least one');
  if (names.length === 0) throw invalidOption('slices', names, 'at least one name, such as ["x"]');
  if (labels && labels.length !== items.length) {
    throw invalidOption('labels', labels, `${items.length} long, one for each item of the data`);
  }
  for (const [i, name] of names.entries()) checkChoice(`slices[${i}]`, name, SLICE_NAMES);
  const isCrowded = items.filter(isSliceable).length > 1;

  return Array.from(items).flatMap((given, item): Unnamed[] => {
    const path = items === data ? `data[${item}]` : 'data';
    if (!isSliceable(given)) {
      const curve = readCurve(path, given);
      // A new label must not make an ideal curve into one of the lens's own.
      const role = roleOf(curve);
      const unit = curve.unit || shownUnit(curve.axis, '', options);
      const stated = { ...curve, unit, ...(role && { role }) };
      return [{ item, curve: stated, nameIn: (words) => labels?.[item] ?? translated(stated, words) }];
    }
    const slices = given.slices(twosided === undefined ? {} : { twosided });
    const ownerIn = (words: Words): string =>
      labels?.[item] ??
      (isCrowded ? words.say(given.kind === 'psf' ? 'unnamedPsf' : 'unnamedMtf', { number: item + 1 }) : '');
    const owner = ownerIn(ENGLISH);
    return names.map((name) => {
      // A slice's warnings are judged when they are read, so they are not touched unless they are wanted.
      const { coords, values, axis, unit, orientation, quantity } = slices[name];
      const warnings = options.warnings === false ? [] : slices[name].warnings;
      return {
        item,
        curve: readCurve(path, { coords, values, axis, unit, orientation, quantity, warnings }),
        slice: { name, of: given.kind, cutoff: given.cutoff, owner },
        nameIn: (words) => (owner && names.length === 1 ? ownerIn(words) : joined([ownerIn(words), words.say(name)])),
      };
    });
  });
}

/** MTF against field at each of `frequencies`. Of a scan through field and focus, core takes the best plane. */
function acrossField(sources: Unnamed[], frequencies: readonly number[], options: SlicesOptions): Unnamed[] {
  const curves = sources.map(({ curve, nameIn }) => ({ ...curve, label: nameIn(ENGLISH) }));
  return againstField(curves, frequencies, frequencyScale(options)).map((curve, item) => ({
    item,
    curve,
    nameIn: (words) =>
      joined([
        curve.role && words.say(curve.role === 'ideal' ? 'diffractionLimit' : 'model'),
        describeFixed(curve, words, ['frequency']),
        describeOrientation(curve, words),
      ]),
  }));
}

/** The curves that the `diffractionLimit` option asks for: one for each cutoff in the figure. */
function diffractionLimits(sources: Unnamed[], asked: SlicesOptions['diffractionLimit']): Unnamed[] {
  if (!asked) return [];
  if (asked !== true && 'coords' in asked) {
    const curve = readCurve('diffractionLimit', asked);
    const nameIn = (words: Words): string => curve.label || words.say('diffractionLimit');
    return [{ item: -1, curve: { ...curve, role: curve.role ?? 'ideal' }, nameIn }];
  }
  const { cutoff, obscuration } = asked === true ? ({} as Exclude<typeof asked, true>) : asked;
  const known = sources.flatMap(({ slice }) => (slice?.of === 'mtf' && slice.cutoff) || []);
  const cutoffs = cutoff === undefined ? [...new Set(known)] : [cutoff];
  if (cutoffs.length === 0) {
    throw invalidOption('diffractionLimit', asked, '{ cutoff } in cy/mm or a Curve, since the data has no cutoff');
  }
  const isTwoSided = sources.some(({ curve }) => curve.coords[0] < 0);
  return cutoffs.map((cutoff) => {
    const frequencies = isTwoSided ? Array.from({ length: 257 }, (_, i) => cutoff * (i / 128 - 1)) : undefined;
    return {
      item: -1,
      curve: diffractionLimit({ cutoff, obscuration, frequencies }),
      nameIn: (words) =>
        joined([
          words.say('diffractionLimit'),
          // An Mtf does not know its aperture's shape, so the label says what was assumed.
          asked === true && words.say('clearCircle'),
          cutoffs.length > 1 && words.quantity(cutoff, 'cy/mm'),
        ]),
    };
  });
}

/** A name for each curve that no other has: with its field and orientation where they tell, and otherwise a number. */
function distinctNames(sources: Unnamed[], words: Words): string[] {
  const names = sources.map(({ nameIn }) => nameIn(words));
  const taken = new Set<string>();
  return sources.map(({ curve }, i) => {
    const namesakes = sources.filter((_, k) => k !== i && names[k] === names[i]);
    const details = [describeFixed, describeOrientation]
      .filter((detail) => !names[i] || namesakes.some((other) => detail(other.curve, words) !== detail(curve, words)))
      .map((detail) => detail(curve, words));
    const base = joined([names[i], ...details]) || words.say('unnamedCurve', { number: i + 1 });
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base} (${words.number(count)})`;
    taken.add(name);
    return name;
  });
}

/** The curves to draw, each in its own unit, and the plane of focus if one was chosen from a scan. */
export function gatherCurves(
  data: SlicesData,
  options: SlicesOptions,
  words: Words,
): { sources: Source[]; bestFocus: { value: number; unit: string } | undefined } {
  const given = givenCurves(data, options);
  const drawn = options.againstField ? acrossField(given, options.againstField, options) : given;
  const { axis } = drawn[0].curve;
  for (const name of ['nyquist', 'mtf50', 'diffractionLimit'] as const) {
    if (axis !== 'frequency' && options[name] && !(options[name] as Curve).coords) {
      throw invalidOption(name, options[name], `left out for curves along ${axis}`);
    }
  }
  const all = [...drawn, ...diffractionLimits(drawn, options.diffractionLimit)];
  const [labels, names] = [distinctNames(all, ENGLISH), distinctNames(all, words)];
  const planes = new Set(given.flatMap(({ curve }) => curve.fixed?.focus?.value ?? []));
  const lens = drawn.find(({ curve }) => !curve.role);
  return {
    sources: all.map(({ curve, item, slice }, i) => ({
      curve: { ...curve, label: labels[i] },
      name: names[i],
      item,
      ...(slice && { slice }),
    })),
    bestFocus: options.againstField && planes.size > 1 ? lens?.curve.fixed?.focus : undefined,
  };
}
