import { checkChoice, invalidOption, SLICE_NAMES, type Curve, type MtfWarning, type SliceName } from '@mtf-kit/core';
import { readCurve } from './curve-input.js';
import type { SlicesOptions } from './options.js';

/** An Mtf or a Psf, as far as a figure of its slices needs one. */
export interface Sliceable {
  readonly kind: 'mtf' | 'psf';
  readonly cutoff?: number;
  readonly warnings?: readonly MtfWarning[];
  slices(options?: { twosided?: boolean }): Readonly<Record<SliceName, Curve>>;
}

export type SlicesData = Sliceable | Curve | readonly (Sliceable | Curve)[];

/** A curve, and where it came from. */
export interface Source {
  curve: Curve;
  /** Its place in the data, or −1 for a diffraction limit that an option asked for. */
  item: number;
  /** Set when it is a slice. */
  slice?: { name: SliceName; of: 'mtf' | 'psf'; cutoff?: number };
}

function isSliceable(item: Sliceable | Curve): item is Sliceable {
  return typeof (item as Sliceable | undefined)?.slices === 'function';
}

/** The curves to draw. Only the slices that are asked for are read, since each is computed on demand. */
export function gatherCurves(data: SlicesData, options: SlicesOptions): Source[] {
  const items = (Array.isArray(data) ? data : [data]) as (Sliceable | Curve)[];
  const { slices: names = ['x', 'y'], twosided, labels } = options;
  if (items.length === 0) throw invalidOption('data', data, 'an Mtf, a Psf, a Curve, or an array of at least one');
  if (names.length === 0) throw invalidOption('slices', names, 'at least one name, such as ["x"]');
  if (labels && labels.length !== items.length) {
    throw invalidOption('labels', labels, `${items.length} long, one for each item of the data`);
  }
  for (const [i, name] of names.entries()) checkChoice(`slices[${i}]`, name, SLICE_NAMES);
  const isCrowded = items.filter(isSliceable).length > 1;

  return Array.from(items).flatMap((given, item): Source[] => {
    const path = items === data ? `data[${item}]` : 'data';
    if (!isSliceable(given)) {
      const curve = readCurve(path, given);
      return [{ item, curve: { ...curve, label: labels?.[item] ?? curve.label } }];
    }
    const slices = given.slices(twosided === undefined ? {} : { twosided });
    const owner = labels?.[item] ?? (isCrowded ? `${given.kind.toUpperCase()} ${item + 1}` : '');
    return names.map((name) => {
      // Judging an Mtf's warnings takes its whole grid, so they are not touched unless they are wanted.
      const { label: own, coords, values, axis, unit, orientation, quantity } = slices[name];
      const curve = readCurve(path, { label: own, coords, values, axis, unit, orientation, quantity });
      const label = owner && names.length === 1 ? owner : [owner, curve.label].filter(Boolean).join(', ');
      const warnings = options.warnings === false ? [] : given.warnings;
      return { item, curve: { ...curve, label, warnings }, slice: { name, of: given.kind, cutoff: given.cutoff } };
    });
  });
}
