import { MtfError, showValue, type Curve } from '@mtf-kit/core';
import type { Measure } from '../figure/axis.js';
import { axisLabel, isModulation } from '../axes/names.js';
import { isFrequencyUnit, perBase, unitFactor } from '../axes/units.js';
import type { SlicesOptions } from './options.js';

function mixed(first: Curve, other: Curve, property: string, [a, b]: string[], cure: string): MtfError {
  const clash = `${showValue(first.label)} has the ${property} ${showValue(a)} and ${showValue(other.label)} has ${showValue(b)}`;
  return new MtfError('mixed-curves', `These curves cannot share a figure: ${clash}. ${cure}`);
}

/** What the axes of a figure of these curves measure. Refuses curves that measure different things. */
export function commonMeasures(curves: Curve[], options: SlicesOptions): { x: Measure; y: Measure } {
  const [first] = curves;
  const { quantity = 'mtf', axis } = first;
  for (const curve of curves) {
    const other = curve.quantity ?? 'mtf';
    if (curve.axis !== axis) throw mixed(first, curve, 'axis', [axis, curve.axis], 'Plot them apart.');
    if (other !== quantity && !(isModulation(other) && isModulation(quantity)) && options.ylabel === undefined) {
      throw mixed(first, curve, 'quantity', [quantity, other], 'Plot them apart, or give a ylabel that fits both.');
    }
  }
  // One choice of frequency unit can serve a whole dashboard, whose other plots run along focus or field.
  const applies = options.unit !== undefined && (axis === 'frequency' || !isFrequencyUnit(options.unit));
  const unit = (applies && options.unit) || first.unit;
  return {
    x: { name: axis, unit, label: options.xlabel ?? axisLabel(axis, unit), perBase: perBase(unit, options) },
    y: { name: quantity, unit: '', label: options.ylabel ?? axisLabel(quantity) },
  };
}

/** A curve with its coordinates in `unit`. `first` is the curve that set the unit, unless the options did. */
export function inUnit(curve: Curve, unit: string, first: Curve, options: SlicesOptions): Curve {
  if (curve.unit === unit) return curve;
  try {
    const factor = unitFactor(curve.unit, unit, options);
    return { ...curve, unit, coords: curve.coords.map((coord) => coord * factor) };
  } catch (error) {
    if (curve.unit === first.unit) throw error;
    throw mixed(first, curve, 'unit', [first.unit, curve.unit], (error as Error).message);
  }
}
