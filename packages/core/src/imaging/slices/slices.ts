import { SLICE_NAMES, type Curve } from '../../model/curve.js';
import { defineLazy } from '../../model/lazy.js';
import type { MtfWarning } from '../../model/warning.js';
import { checkBoolean, checkOptions } from '../../model/check.js';
import { axisSlice, type Points } from './axis-slice.js';
import { ringSlice } from './ring-slice.js';
import { RING_STATISTICS } from './ring-statistics.js';
import { unitOf, type Surface } from './surface.js';

export type SliceName = (typeof SLICE_NAMES)[number];

/** The cuts along x and y, and seven statistics over azimuth. Each is computed when it is first read. */
export type Slices = Readonly<Record<SliceName, Curve>>;

export interface SliceOptions {
  /** Whether x and y span the whole grid rather than run from the origin. Default false for an Mtf, true for a Psf. */
  twosided?: boolean;
}

interface Judged {
  readonly warnings: readonly MtfWarning[];
}

/** What each slice was cut from: by the curve, and by its values for a curve that is seen through a proxy, as in Vue. */
const sources = /* @__PURE__ */ new WeakMap<object, Judged>();

/**
 * Judging the warnings takes several times as long as cutting a slice, so it waits until they are read. `defineLazy`
 * would put a symbol on the curve, and React does not let a server component pass such an object.
 */
const LAZY_WARNINGS: PropertyDescriptor = {
  get(this: Curve) {
    return (sources.get(this) ?? sources.get(this.values))?.warnings;
  },
  set(value) {
    Object.defineProperty(this, 'warnings', { value, writable: true });
  },
  enumerable: true,
  configurable: true,
};

/** A way to the x and y slices, and to their warnings, that does not need the whole grid. */
export interface AxisSource extends Judged {
  readonly slice: typeof axisSlice;
}

export function slicesOf(surface: Surface & Judged, options: SliceOptions, axes?: AxisSource): Slices {
  checkOptions('slice options', options, ['twosided']);
  const isPsf = surface.kind === 'psf';
  const { twosided = isPsf } = options;
  checkBoolean('twosided', twosided);

  const curveOf = (label: string, points: Points, source: Judged, rest?: Partial<Curve>): Curve => {
    const curve: Curve = { label, ...points, axis: isPsf ? 'position' : 'frequency', unit: unitOf(surface), ...rest };
    if (isPsf) curve.quantity = 'psf';
    sources.set(curve, source).set(curve.values, source);
    return Object.defineProperty(curve, 'warnings', LAZY_WARNINGS);
  };
  const slice = (name: SliceName): Curve =>
    name === 'x' || name === 'y'
      ? curveOf(name, (axes?.slice ?? axisSlice)(surface, name, twosided), axes ?? surface, { orientation: name })
      : curveOf(RING_STATISTICS[name].label, ringSlice(surface, RING_STATISTICS[name].of), surface);

  const slices = {} as Slices;
  for (const name of SLICE_NAMES) defineLazy(slices, name, () => slice(name));
  return slices;
}
