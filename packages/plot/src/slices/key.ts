import { groups } from 'd3-array';
import { node } from '../figure/node.js';
import { INK } from '../figure/theme.js';
import type { Words } from '../figure/words.js';
import type { Content, Series } from './content.js';
import { DOUBTFUL_OPACITY, styled } from './draw-curve.js';
import { describeFixed, PLACES } from './gather.js';
import { SWATCH, type Legend, type LegendEntry, type Sign } from './legend.js';
import type { Landmark } from './markers.js';
import type { SlicesOptions } from './options.js';
import { isIdeal, LINE_WIDTH, type Style } from './styles.js';

/** The tangential and sagittal curves of one field point or frequency, which share a colour. */
export interface Pair {
  name: string;
  members: Series[];
  /** Whether the name gives the place of the pair, and owes nothing to its labels. */
  isPlace: boolean;
}

/** The key of a data sheet: a colour for each pair, and a dash for each orientation. */
export interface Sheet {
  pairs: Pair[];
  /** What the names of the pairs measure, where their units alone would not tell. */
  heading: string;
}

const ORIENTATIONS = ['tangential', 'sagittal'] as const;
/** A colour needs less length than a dash to be seen. In pixels. */
const COLOR_SWATCH = 12;

const isOriented = ({ curve }: Series): boolean => ORIENTATIONS.some((name) => name === curve.orientation);
const areAlike = <T>(items: T[], keyOf: (item: T) => unknown): boolean => new Set(items.map(keyOf)).size <= 1;
const areDistinct = (names: string[]): boolean => new Set(names).size === names.length && !names.includes('');

/** The words that the names of a pair begin and end with alike: 'Lens A' of 'Lens A, T' and 'Lens A, S'. */
function sharedName(members: Series[]): string {
  const [a, b = a] = members.map(({ name }) => name.split(/(?<=[\s_])/));
  const head = a.findIndex((word, i) => word !== b[i]);
  if (head < 0) return a.join('');
  const tail = a.findLastIndex((word, i) => word !== b[i + b.length - a.length]);
  return [...a.slice(0, head), ...a.slice(Math.max(head, tail) + 1)].join('').replace(/^[\s,_-]+|[\s,:(_-]+$/g, '');
}

/** Names pairs by the field, frequency or focus in which they differ, with no more digits than it takes. */
function namesByPlace(pairs: Series[][], words: Words): { names: string[]; heading: string } | undefined {
  const curves = pairs.map(([{ curve }]) => curve);
  const varying = PLACES.filter((key) => !areAlike(curves, (curve) => describeFixed(curve, words, [key])));
  const names = [3, 4, 6]
    .map((digits) => curves.map((curve) => describeFixed(curve, words, varying, digits)))
    .find(areDistinct);
  const heading = varying.flatMap((key) => (key === 'frequency' ? [] : words.say(key))).join(', ');
  return names && { names, heading };
}

/** The data sheet's key to some curves. Undefined unless colour and dash really do tell them all apart in that way. */
export function sheetOf({ series, ramp }: Content, options: SlicesOptions, words: Words): Sheet | undefined {
  const oriented = series.filter(isOriented);
  const sets = groups(oriented, ({ colorKey }) => colorKey).map(([, members]) => members);
  const sides = groups(oriented, ({ curve }) => curve.orientation).map(([, members]) => members);
  const isKeyed =
    sets.some((members) => members.length === 2) &&
    sets.every((members) => areAlike(members, ({ style }) => style.color)) &&
    sides.every((members) => areAlike(members, ({ style }) => style.dash)) &&
    !areAlike(oriented, ({ style }) => style.dash);
  if (!isKeyed) return undefined;

  const own = sets.filter(([{ curve }]) => !isIdeal(curve));
  // Names that differ in more than their numbers say something that the field points do not, and are kept.
  const isNumbered = !options.labels && areAlike(own, (members) => sharedName(members).replace(/[^\p{L}]/gu, ''));
  const placed = isNumbered || ramp ? namesByPlace(own, words) : undefined;
  const names = sets.map((members) => placed?.names[own.indexOf(members)] ?? sharedName(members));
  if (!areDistinct(names)) return undefined;
  return {
    pairs: sets.map((members, i) => ({ name: names[i], members, isPlace: !!placed && own.includes(members) })),
    heading: placed?.heading ?? '',
  };
}

/** Renames curves after their pair and orientation. A file's labels are in English, and hold numbers in its own format. */
export function nameAfterSheet({ pairs }: Sheet, words: Words): void {
  for (const { name, members } of pairs.filter(({ isPlace }) => isPlace)) {
    for (const each of members) each.name = `${name}, ${words.label(each.curve.orientation ?? '')}`;
  }
}

export function signsOf(members: Series[]): Sign[] {
  const signs: Sign[] = members.some(({ failing }) => failing) ? ['fail'] : [];
  return members.some(({ doubtful }) => doubtful) ? [...signs, 'caution'] : signs;
}

/** A name with the words for its signs, for those who cannot see them. */
export function spokenName(name: string, members: Series[], words: Words): string {
  const said = signsOf(members).map((sign) => words.say(sign === 'fail' ? 'failing' : 'doubtful'));
  return said.length > 0 ? `${name} (${said.join(', ')})` : name;
}

/** What a legend says after the name of a curve or a pair: ' (MTF50 40)', ' (peak at T 0, S 0.012 mm)'. */
function notesOf(members: Series[], words: Words, isBrief: boolean): string {
  if (members.every(({ curve }) => curve.values.every(Number.isNaN))) return ` (${words.say('noValues')})`;
  const notes = (['mtf50At', 'peakAt'] as const).map((kind) => {
    const found = members.map(({ landmarks }) => landmarks.find((landmark) => landmark.kind === kind));
    if (!found.some(Boolean)) return '';
    const write = (landmark: Landmark | undefined): string => words.number(landmark?.x ?? NaN, landmark?.digits);
    const lettered = members.map(({ curve }, i) => `${shortOrientation(curve.orientation, words)} ${write(found[i])}`);
    const places = areAlike(found, write) ? write(found[0]) : lettered.join(', ');
    const value = words.inUnit(places, kind === 'peakAt' ? members[0].curve.unit : '');
    return ` (${isBrief ? value : words.say(kind, { value })})`;
  });
  return notes.join('');
}

function shortOrientation(orientation: string | undefined, words: Words): string {
  return words.say(orientation === 'sagittal' ? 'sagittalShort' : 'tangentialShort');
}

function swatchOf(style: Style, width = SWATCH): Pick<LegendEntry, 'swatch' | 'swatchWidth'> {
  return { swatch: styled(`M${-width / 2},0h${width}`, style.points ? [[0, 0]] : [], style), swatchWidth: width };
}

function toggleOf(label: string, name: string, members: Series[]): NonNullable<LegendEntry['target']> {
  const labels = members.map(({ curve }) => curve.label);
  return { label, name, labels, hidden: members.every(({ hidden }) => hidden), action: 'toggle' };
}

function curveEntry(series: Series, words: Words): LegendEntry {
  const { name, curve, style, doubtful } = series;
  const text = name + notesOf([series], words, false);
  const brief = ORIENTATIONS.reduce(
    (short, side) => short.replace(`, ${side}`, `, ${shortOrientation(side, words)}`),
    text,
  );
  const swatch = [node('g', { opacity: doubtful ? DOUBTFUL_OPACITY : undefined }, swatchOf(style).swatch)];
  return {
    text,
    brief,
    swatch,
    signs: signsOf([series]),
    target: toggleOf(curve.label, spokenName(name, [series], words), [series]),
  };
}

function pairEntry({ name, members }: Pair, words: Words): LegendEntry {
  const [{ style, curve }] = members;
  return {
    text: name + notesOf(members, words, false),
    brief: name + notesOf(members, words, true),
    ...swatchOf({ ...style, dash: '', lineWidth: isIdeal(curve) ? 2 : 3.5, points: !style.line }, COLOR_SWATCH),
    signs: signsOf(members),
    target: toggleOf(name, spokenName(name, members, words), members),
  };
}

/** The key to the dashes. Each entry shows and hides a whole orientation. */
function orientationEntries(series: Series[], words: Words): LegendEntry[] {
  return ORIENTATIONS.flatMap((orientation) => {
    const members = series.filter(({ curve }) => curve.orientation === orientation);
    if (members.length === 0) return [];
    const text = words.say(orientation).replace(/^./u, (first) => first.toLocaleUpperCase(words.locale));
    const style = { ...members[0].style, color: INK, lineWidth: LINE_WIDTH.usual };
    return {
      text,
      brief: shortOrientation(orientation, words),
      ...swatchOf(style),
      target: toggleOf(text, text, members),
    };
  });
}

/** What a figure's legend holds. Failing curves come first, and ideal ones of a data sheet last. */
export function legendOf(content: Content, sheet: Sheet | undefined, options: SlicesOptions, words: Words): Legend {
  const { series, ramp, annotations, plane } = content;
  const notes = [...(plane ? [{ text: plane }] : []), ...annotations.flatMap(({ legend }) => legend ?? [])];
  if (options.legend === false) return { entries: [], keys: notes.filter((note) => !('swatch' in note)), flows: true };

  const listed = series.filter((_, i) => !ramp || Number.isNaN(ramp.places[i]));
  const pairs = sheet?.pairs.filter(({ members }) => listed.includes(members[0])) ?? [];
  const singles = listed.filter((each) => !sheet || !isOriented(each));
  const items = [
    ...pairs.map((pair) => ({ members: pair.members, entry: pairEntry(pair, words) })),
    ...singles.map((each) => ({ members: [each], entry: curveEntry(each, words) })),
  ].sort((a, b) => +b.members.some(({ failing }) => failing) - +a.members.some(({ failing }) => failing));
  if (!sheet && !ramp) return { entries: items.map(({ entry }) => entry), keys: notes, flows: false };

  const [ideal, own] = [true, false].map((wanted) =>
    items.filter(({ members }) => isIdeal(members[0].curve) === wanted).map(({ entry }) => entry),
  );
  // In brief, the heading says once what the numbers in brackets are.
  const kinds = new Set(
    pairs.flatMap(({ members }) => members.flatMap(({ landmarks }) => landmarks.map(({ kind }) => kind))),
  );
  const text = ramp ? '' : (sheet?.heading ?? '');
  const brief = [text, ...[...kinds].map((kind) => `(${words.say(kind, { value: '…' })})`)].join(' ').trim();
  return {
    entries: [...(brief ? [{ text, brief }] : []), ...own],
    keys: [...ideal, ...orientationEntries(series, words), ...notes],
    flows: true,
  };
}
