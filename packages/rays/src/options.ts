export interface TraceOptions {
  /** How far to move the image plane, in µm, positive away from the lens. Default 0. */
  defocus?: number;
  /** A frequency in cy/mm: moves the image plane to where the axial MTF at that frequency is highest. */
  bestFocus?: number;
  /** Whether each surface's `semiDiameter` stops rays too. Default false. */
  clip?: boolean;
}

export interface FieldOptions {
  /** In the lens's `fieldUnit`. Default: the prescription's. Between those, vignetting factors are interpolated. */
  fields?: ArrayLike<number>;
}

export interface LensFieldOptions {
  /** In cy/mm. Default: the lens's `typicalFrequency` and a third of it. */
  frequencies?: ArrayLike<number>;
  /** In the lens's `fieldUnit`. Default: the prescription's, and twenty even steps out to the widest. */
  fields?: ArrayLike<number>;
}

export interface LensFocusOptions extends FieldOptions {
  /** In cy/mm. Default: the lens's `typicalFrequency`. */
  frequency?: number;
  /** The first and last plane, in µm from the prescribed one. Default: two depths of focus about the best. */
  range?: readonly [number, number];
  /** How many evenly spaced planes. Default 61. */
  planes?: number;
}

export interface GridOptions {
  /** In the lens's `fieldUnit`. Default 0. */
  field?: number;
  /** Points across the pupil. Default: 128 for a pupil, and for a PSF or MTF as many as it needs, up to 1024. */
  samples?: number;
}

export interface RayOptions {
  /** [x, y] in radii of the pupil. */
  pupil: readonly [number, number];
  /** In the lens's `fieldUnit`. Default 0. */
  field?: number;
  /** In µm. Default: the primary. */
  wavelength?: number;
  /** The wavelength whose chief ray the reference sphere is centred on. The pupils stay the primary's. Default: the primary. */
  centredOn?: number;
}
