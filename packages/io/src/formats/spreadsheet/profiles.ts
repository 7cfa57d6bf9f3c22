import { showValue, unitRatio, type MtfWarning } from '@mtf-kit/core';
import { missingOption } from '../../decode/input/errors.js';
import { isCounter, scaled } from '../../decode/text/numbers.js';
import { frequencyIn, unitIn } from '../../decode/text/units.js';
import type { Reading } from '../../options/reading.js';
import { spreadShape, type Spread } from '../../results/from-spreads.js';
import { isMonotonic, type Column } from './columns.js';
import {
  axisNamed,
  namesLight,
  namesModulation,
  namesOtherQuantity,
  namesRowNumber,
  namesUncertainty,
  orientationsNamed,
  quantityNamed,
} from './heading-words.js';
import { PAIRED_X, type Headings } from './headings.js';

/** A table of MTF starts within this share of 1, or of 100. */
const NEAR_UNITY = 0.03;
const SPREAD_NAMES = { lsf: 'a line spread', esf: 'an edge profile' };

/**
 * The columns of a table of light against position, with the position headed as one, and each line spread or edge
 * profile marked as such. Those of any other table come back as they are.
 */
export function withProfiles(columns: Column[], { titles }: Pick<Headings, 'titles'>, reading: Reading): Column[] {
  const { as, unit } = reading.given;
  const position = positionAmong(columns);
  if (!position) return columns;
  const candidates = columns.filter(
    (column) =>
      column !== position && !isPlace(column) && !namesUncertainty(column.name) && !namesModulation(column.name),
  );
  const asked = as === 'psf' ? 'lsf' : as === 'edge' ? 'esf' : undefined;
  const titled = titles.map(quantityNamed).find(isSpread);
  const isPosition = axisNamed(position.name) === 'position' || unitIn(position.name) !== undefined;
  const mayBeMtf = isHeadedAsMtf(columns, titles) || as === 'curves' || (!isPosition && unit !== undefined);

  const marked = candidates.flatMap((column): Column[] => {
    if (isSpread(column.quantity)) return [column];
    if (column.quantity || namesOtherQuantity(column.name)) return [];
    const stated = asked ?? titled;
    if (stated) return [{ ...column, quantity: stated }];
    const isLight = namesLight(column.name) && (isPosition || unit === undefined);
    const values = inOrderOf(position.values, column.values);
    if (!isLight && (mayBeMtf || (!isPosition && startsAsMtf(position.values, values)))) return [];
    const shape = as === 'curves' ? undefined : spreadShape(values);
    if (shape) return [{ ...column, quantity: shape, warnings: shapeWarnings(column, shape, isLight, reading) }];
    return isLight ? [{ ...column, quantity: 'intensity' }] : [];
  });
  if (marked.length === 0) return columns;
  if (asked && marked.every((column) => columns.includes(column))) reading.ignore('as');
  const isMarked = (index: number): boolean => marked.some((column) => column.index === index);
  return columns.flatMap((column) => {
    const startsPair = isPlace(column) && isMarked(column.index - 1) && isMarked(column.index + 1);
    if (column === position || startsPair) return [asPosition(column, reading)];
    const isRowNumber = isPlace(column) && !axisNamed(column.name);
    return isRowNumber ? [] : [marked.find(({ index }) => index === column.index) ?? column];
  });
}

/** Whether bare columns are a position and then profiles along it. */
export function looksLikeProfiles([position, ...others]: Column[]): boolean {
  return isMonotonic(position.values) && others.every(({ values }) => spreadShape(values));
}

/** Whether a table's words are those of an MTF: its name, a frequency, or T and S over values that could be one. */
function isHeadedAsMtf(columns: Column[], titles: string[]): boolean {
  const names = columns.map(({ name }) => name);
  if ([...titles, ...names].some((text) => namesModulation(text) || frequencyIn(text))) return true;
  return orientationsNamed(names).some((orientation, i) => {
    const isOriented = orientation === 'tangential' || orientation === 'sagittal' || /^(?:t|s|t\/s)$/i.test(names[i]);
    return i > 0 && isOriented && !columns[i].values.some((value) => value > 100 * (1 + NEAR_UNITY));
  });
}

function isSpread(quantity: string | undefined): quantity is Spread {
  return quantity === 'lsf' || quantity === 'esf';
}

/** Whether a column says where its rows lie, by a length, an angle, a pixel or a number. */
function isPlace({ name, values, quantity }: Column): boolean {
  const hasUnit = unitIn(name) !== undefined && !quantity && !namesLight(name);
  return hasUnit || name === PAIRED_X || (namesRowNumber(name) && isCounter(values));
}

/** The column that may be a position, where none is a frequency, a field or a focus. A length comes before pixels. */
function positionAmong(columns: Column[]): Column | undefined {
  const axes = columns.map(({ name, quantity }) => (quantity ? undefined : axisNamed(name)));
  if (axes.some((axis) => axis && axis !== 'position') || /wavelength|wellenlänge|λ/i.test(columns[0].name))
    return undefined;
  const places = columns.filter(isPlace);
  const isNumbered =
    columns.length > 2 &&
    places[0] === columns[0] &&
    !unitIn(columns[0].name) &&
    columns[0].name !== PAIRED_X &&
    isMonotonic(columns[1].values);
  return (
    places.find(({ name }) => unitRatio(unitIn(name) ?? '', 'um')) ??
    columns[axes.indexOf('position')] ??
    columns[isNumbered ? 1 : 0]
  );
}

function inOrderOf(coords: number[], values: number[]): number[] {
  const rows = [...coords.keys()].filter((row) => Number.isFinite(coords[row] + values[row]));
  return rows.sort((a, b) => coords[a] - coords[b]).map((row) => values[row]);
}

/** An MTF that falls from 1 to nothing has the shape of an edge. */
function startsAsMtf(coords: number[], [first]: number[]): boolean {
  return !coords.some((coord) => coord < 0) && [1, 100].some((unity) => Math.abs(first / unity - 1) < NEAR_UNITY);
}

/** A through-focus MTF has the shape of a line spread too, so only a heading that names light leaves no doubt. */
function shapeWarnings({ name, index }: Column, shape: Spread, isLight: boolean, reading: Reading): MtfWarning[] {
  const choice = `${name ? showValue(name) : `Column ${index + 1}`} was taken as ${SPREAD_NAMES[shape]}, by its shape.`;
  reading.assume('as', shape === 'lsf' ? 'psf' : 'edge', choice);
  if (isLight) return [];
  const message = `${choice} Head it ${shape.toUpperCase()} to confirm that, or set as to curves if it is an MTF.`;
  return [{ code: 'kind-assumed', message, option: 'as' }];
}

function asPosition(column: Column, reading: Reading): Column {
  const unit = unitIn(column.name);
  if (unit) return axisNamed(column.name) ? column : { ...column, name: `Position (${unit})` };
  const pitch = reading.use('pitch');
  if (pitch === undefined) {
    const form = 'the µm in one of their units (1 if they are µm, 1000 if mm), or put the unit in their heading';
    const doubt = reading.given.as ? '' : '. If it is an MTF through focus, head them as in "Focus (mm)" instead';
    throw missingOption("the unit of its profile's positions", 'pitch', form + doubt);
  }
  return { ...column, name: 'Position (um)', values: column.values.map((value) => scaled(value, pitch)) };
}
