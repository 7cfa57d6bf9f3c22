import { checkSpecification, valueAt, type Curve, type SpecificationPoint } from '@mtf-kit/core';
import type { Unit } from '../simulated/production-lot';

/** A unit passes when every one of its curves meets every point. */
export function passes({ curves }: Unit, specification: SpecificationPoint[]): boolean {
  return curves.every((curve) => checkSpecification(curve, specification).pass);
}

/** Each unit's lowest MTF at one frequency, in the order of manufacture. */
export function trend(lot: Unit[], frequency: number): Curve {
  const worst = ({ curves }: Unit): number => Math.min(...curves.map((curve) => valueAt(curve, frequency) ?? NaN));
  return {
    label: `${frequency} cy/mm`,
    axis: 'position',
    unit: '',
    coords: Float64Array.from(lot, (_, k) => k + 1),
    values: Float64Array.from(lot, worst),
  };
}
