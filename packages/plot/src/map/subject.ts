import {
  fieldFocusGrid,
  fieldFocusScan,
  invalidOption,
  isModulation,
  mergeWarnings,
  unitFactor,
  type Curve,
  type Grid,
  type MtfWarning,
} from '@mtf-kit/core';
import { frequencyScale, perBase, shownUnit } from '../axes/units.js';
import type { Measure } from '../figure/axis.js';
import type { Words } from '../figure/words.js';
import { describeFixed, isList, readCurve, type PlainCurve } from '../slices/gather.js';
import type { MapOptions } from './options.js';

/** A Grid that may say what it is, as an Mtf, a Psf and a wavefront do. */
export interface TaggedGrid extends Grid {
  readonly kind?: string;
  /** Of a wavefront's values. */
  readonly unit?: string;
  readonly cutoff?: number | undefined;
  readonly warnings?: readonly MtfWarning[] | undefined;
}

/** A Pupil, as far as a map of its wavefront needs one. */
export interface HasWavefront {
  readonly kind: 'pupil';
  readonly warnings?: readonly MtfWarning[] | undefined;
  wavefront(): TaggedGrid;
}

export type MapData = TaggedGrid | HasWavefront | readonly PlainCurve[];

/** What a map shows, on axes in the unit shown. */
export interface Subject {
  kind: 'mtf' | 'psf' | 'wavefront' | 'field-focus' | 'grid';
  grid: Grid;
  x: Measure;
  y: Measure;
  /** Of the values. */
  label: string;
  /** Whether the values run from 0 to 1. */
  isModulation: boolean;
  cutoff?: number;
  /** Those that a map of field by focus was stacked from. */
  curves?: Curve[];
  /** On such a map, the focus at which each column peaks. */
  bestFocus?: Float64Array;
  warnings: readonly MtfWarning[];
}

/** For each kind of grid: what its axes measure, in which unit, and the keys of its axes' and its values' labels. */
const KINDS = {
  mtf: { name: 'frequency', unit: 'cy/mm', labels: ['frequencyX', 'frequencyY', 'mtf'] },
  psf: { name: 'position', unit: 'um', labels: ['x', 'y', 'psf'] },
  wavefront: { name: 'pupil', unit: 'mm', labels: ['pupilX', 'pupilY', 'wavefront'] },
  grid: { name: 'grid', unit: '', labels: ['x', 'y', ''] },
};

function checkGrid(grid: Grid): void {
  if (!isList(grid?.x) || !isList(grid.y) || !isList(grid.data)) {
    const expected = 'an Mtf, a Psf, a Pupil, a Grid such as otf.phase, or an array of curves along focus or field';
    throw invalidOption('data', grid, expected);
  }
  for (const name of ['x', 'y'] as const) {
    const coords = grid[name];
    const ascends = coords.every((coord, i) => Number.isFinite(coord) && !(coord <= coords[i - 1]));
    if (!ascends || coords.length === 0) throw invalidOption(`data.${name}`, coords, 'finite numbers that ascend');
  }
  if (grid.data.length !== grid.x.length * grid.y.length) {
    throw invalidOption('data.data', grid.data, `${grid.y.length} rows of ${grid.x.length} numbers in one flat array`);
  }
}

function fieldFocusSubject(given: readonly PlainCurve[], options: MapOptions, words: Words): Subject {
  const read = Array.from(given, (curve, i) => readCurve(`data[${i}]`, curve));
  // The colour bar's label states the frequency, whether it was given or chosen.
  const frequency = options.frequency ?? fieldFocusScan(read)?.frequency.value;
  const { fieldUnit, focusUnit, curves, bestFocus, ...grid } = fieldFocusGrid(read, {
    frequency,
    ...frequencyScale(options),
  });
  const measure = (name: string, unit: string): Measure => ({
    name,
    unit,
    label: words.label(name, unit),
    perBase: perBase(unit, {}),
  });
  const [first] = curves;
  const condition = [describeFixed(first, words, ['frequency']), first.orientation && words.say(first.orientation)];
  checkGrid(grid);
  return {
    kind: 'field-focus',
    grid,
    curves,
    bestFocus,
    x: measure('field', fieldUnit),
    y: measure('focus', focusUnit),
    label: words.withUnit(words.label(first.quantity ?? 'mtf'), condition.filter(Boolean).join(', ')),
    isModulation: isModulation(first),
    warnings: mergeWarnings(...curves.map(({ warnings }) => warnings)),
  };
}

export function subjectOf(data: MapData, options: MapOptions, words: Words): Subject {
  if (Array.isArray(data)) return fieldFocusSubject(data, options, words);
  const owner = data as TaggedGrid | HasWavefront;
  const given =
    typeof (owner as HasWavefront)?.wavefront === 'function'
      ? (owner as HasWavefront).wavefront()
      : (owner as TaggedGrid);
  checkGrid(given);
  const kind = given.kind === 'mtf' || given.kind === 'psf' || given.kind === 'wavefront' ? given.kind : 'grid';
  const { name, labels, unit: own } = KINDS[kind];
  // A plain Grid has no unit but the one it is given.
  const unit = own ? shownUnit(name, own, options) : (options.unit ?? '');
  const factor = unitFactor(own || unit, unit, frequencyScale(options));
  const [x, y] = [given.x, given.y].map((coords) => Float64Array.from(coords).map((coord) => coord * factor));
  const measure = (key: string): Measure => ({
    name,
    unit,
    label: words.label(key, unit),
    perBase: perBase(unit, options),
  });
  return {
    kind,
    grid: {
      data: Array.isArray(given.data) ? Float64Array.from(given.data, (value: number) => value ?? NaN) : given.data,
      x,
      y,
    },
    x: measure(labels[0]),
    y: measure(labels[1]),
    label: words.label(labels[2], kind === 'wavefront' ? given.unit : ''),
    isModulation: kind === 'mtf',
    cutoff: kind === 'mtf' && given.cutoff ? given.cutoff * factor : undefined,
    warnings: mergeWarnings(owner.warnings, given.warnings),
  };
}
