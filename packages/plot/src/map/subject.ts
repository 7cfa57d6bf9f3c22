import { invalidOption, mergeWarnings, type Curve, type Grid, type MtfWarning } from '@mtf-kit/core';
import type { Measure } from '../figure/axis.js';
import { axisLabel, isModulation, withUnit } from '../axes/names.js';
import { isFrequencyUnit, perBase, unitFactor } from '../axes/units.js';
import { isList } from '../slices/curve-input.js';
import { fieldFocusGrid } from './field-focus.js';
import type { MapOptions } from './options.js';

/** A Grid that may say what it is, as an Mtf, a Psf and a wavefront do. */
export interface TaggedGrid extends Grid {
  readonly kind?: string;
  /** Of a wavefront's values. */
  readonly unit?: string;
  readonly cutoff?: number;
  readonly warnings?: readonly MtfWarning[];
}

/** A Pupil, as far as a map of its wavefront needs one. */
export interface HasWavefront {
  readonly kind: 'pupil';
  readonly warnings?: readonly MtfWarning[];
  wavefront(): TaggedGrid;
}

export type MapData = TaggedGrid | HasWavefront | readonly Curve[];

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
  warnings: readonly MtfWarning[];
}

const KINDS = {
  mtf: { name: 'frequency', unit: 'cy/mm', prefix: 'Frequency ', label: 'MTF' },
  psf: { name: 'position', unit: 'um', prefix: '', label: 'Intensity' },
  wavefront: { name: 'pupil', unit: 'mm', prefix: 'Pupil ', label: 'Wavefront' },
  grid: { name: 'grid', unit: '', prefix: '', label: '' },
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

function fieldFocusSubject(given: readonly Curve[], options: MapOptions): Subject {
  const { fieldUnit, focusUnit, condition, curves, ...grid } = fieldFocusGrid(given, options);
  const measure = (name: string, unit: string): Measure => ({
    name,
    unit,
    label: axisLabel(name, unit),
    perBase: perBase(unit, {}),
  });
  const { quantity = 'mtf' } = curves[0];
  checkGrid(grid);
  return {
    kind: 'field-focus',
    grid,
    curves,
    x: measure('field', fieldUnit),
    y: measure('focus', focusUnit),
    label: withUnit(axisLabel(quantity), condition),
    isModulation: isModulation(quantity),
    warnings: mergeWarnings(...curves.map(({ warnings }) => warnings)),
  };
}

export function subjectOf(data: MapData, options: MapOptions): Subject {
  if (Array.isArray(data)) return fieldFocusSubject(data, options);
  const owner = data as TaggedGrid | HasWavefront;
  const given =
    typeof (owner as HasWavefront)?.wavefront === 'function'
      ? (owner as HasWavefront).wavefront()
      : (owner as TaggedGrid);
  checkGrid(given);
  const kind = given.kind === 'mtf' || given.kind === 'psf' || given.kind === 'wavefront' ? given.kind : 'grid';
  const { name, prefix, label, unit: own } = KINDS[kind];
  // One choice of frequency unit can serve a whole dashboard. A plain Grid has no unit but the one it is given.
  const applies = kind === 'mtf' || kind === 'grid' || !isFrequencyUnit(options.unit ?? '');
  const unit = (applies && options.unit) || own;
  const factor = unitFactor(own || unit, unit, options);
  const [x, y] = [given.x, given.y].map((coords) => Float64Array.from(coords).map((coord) => coord * factor));
  const measure = (letter: string): Measure => ({
    name,
    unit,
    label: withUnit(prefix + letter, unit),
    perBase: perBase(unit, options),
  });
  return {
    kind,
    grid: {
      data: Array.isArray(given.data) ? Float64Array.from(given.data, (value: number) => value ?? NaN) : given.data,
      x,
      y,
    },
    x: measure('x'),
    y: measure('y'),
    label: kind === 'wavefront' ? withUnit(label, given.unit ?? '') : label,
    isModulation: kind === 'mtf',
    cutoff: kind === 'mtf' && given.cutoff ? given.cutoff * factor : undefined,
    warnings: mergeWarnings(owner.warnings, given.warnings),
  };
}
