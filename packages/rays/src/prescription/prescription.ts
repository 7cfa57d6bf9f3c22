import type { SpectralLine } from '@mtf-kit/core';
import type { Dispersion, ModelGlass } from '../glass/dispersion.js';

/** A name from the built-in table, an index that is the same at all wavelengths, a model glass, or a formula. */
export type Glass = string | number | ModelGlass | Dispersion;

/** The sag z = c r² / (1 + √(1 − (1 + k) c² r²)) + Σ aₙ rⁿ, in mm. */
export interface Shape {
  /** 1 / c, positive where the centre of curvature lies toward +z. Flat if left out, 0 or infinite. */
  radius?: number;
  /** k. Default 0, a sphere; −1 is a paraboloid. */
  conic?: number;
  /** aₙ by its power n, odd or even: `{ 4: 1.2e-5, 6: -3e-8 }`. */
  asphere?: Readonly<Record<number, number>>;
}

/** The part of a surface between two distances from the axis, in mm. */
export interface Annulus {
  /** Default 0. */
  inner?: number;
  outer: number;
}

export interface Surface extends Shape {
  /** To the next surface, in mm, and negative after an odd number of mirrors. The last may leave it out, for paraxial focus. */
  thickness?: number;
  /** What follows the surface. Default: air. */
  glass?: Glass;
  /** Whether it reflects the light back into the medium that it came from. */
  mirror?: boolean;
  /** Whether it is the aperture stop. Default: the first surface is. */
  stop?: boolean;
  /** How far from the axis it is drawn, in mm. It stops rays only with `clip`. Default: as far as the rays go. */
  semiDiameter?: number;
  /** Only rays that meet this part pass. */
  clearAperture?: Annulus;
  /** Rays that meet this part are stopped. */
  obscuration?: Annulus;
}

/** How wide the axial beam is. */
export type SystemAperture =
  /** The focal length over the entrance pupil's diameter. */
  | { fNumber: number }
  /** 1 / (2 n′ u′), from the slope of the paraxial marginal ray at the image. */
  | { workingFNumber: number }
  /** The entrance pupil's diameter, in mm. */
  | { entrancePupil: number }
  /** n sin U of the marginal ray at a finite object. */
  | { objectNa: number }
  /** The semi-diameter of the stop, in mm. */
  | { stopRadius: number };

/** Vignetting factors: the pupil point (x, y) becomes (x · (1 − compressX), decenterY + y · (1 − compressY)). */
export interface Vignetting {
  decenterY?: number;
  compressX?: number;
  compressY?: number;
}

/** A field point along y: in degrees for an angle, and otherwise in mm. */
export interface FieldPoint extends Vignetting {
  value: number;
}

export const FIELD_TYPES = ['angle', 'objectHeight', 'paraxialImageHeight', 'realImageHeight'] as const;
export const RAY_AIMINGS = ['none', 'paraxial', 'real'] as const;

/** A rotationally symmetric lens, as plain data. Lengths are in mm, and wavelengths in µm. */
export interface Prescription {
  name?: string;
  /** In the order that light meets them, without the object and the image. */
  surfaces: readonly Surface[];
  aperture: SystemAperture;
  /** Default: flat, in air, at infinity. */
  object?: ObjectSurface;
  /**
   * Default: flat. `glass` is what lies behind it, by default the same as before it. As in Zemax, the refraction there
   * counts in the focal length, though it does nothing to the image.
   */
  image?: Shape & { glass?: Glass };
  /** Default: 'angle'. */
  fieldType?: (typeof FIELD_TYPES)[number];
  /** Default: the axis alone. */
  fields?: readonly (number | FieldPoint)[];
  /** Default: the d line, 0.5876 µm. */
  spectrum?: readonly SpectralLine[];
  /** The wavelength of the first-order data and of the reference sphere. Default: the middle one of `spectrum`. */
  primary?: number;
  /**
   * What rays are aimed at: the paraxial entrance pupil ('none'), or the stop, with its 'paraxial' radius or that of
   * the 'real' marginal ray. Default 'real'.
   */
  rayAiming?: (typeof RAY_AIMINGS)[number];
}

export interface ObjectSurface extends Shape {
  /** To the first surface, in mm. Default: infinite. */
  distance?: number;
  /** What lies between the object and the first surface. Default: air. */
  glass?: Glass;
  /** Whether every chief ray leaves the object parallel to the axis. It needs `objectNa`, and rules out ray aiming. */
  telecentric?: boolean;
}

/**
 * The most that a prescription may hold. A lithography lens has under 100 surfaces, and Zemax takes 24 wavelengths.
 * `product` bounds surfaces × fields × wavelengths, and so the time.
 */
export const PRESCRIPTION_LIMITS = {
  surfaces: 500,
  fields: 100,
  wavelengths: 50,
  power: 480,
  product: 250_000,
} as const;
