import type { Aperture } from '../pupil/aperture/aperture.js';
import type { Outline } from '../pupil/aperture/outline.js';
import type { Convex, Point } from './convex.js';
import type { Region } from './region.js';

/**
 * Coordinates (u, v) that suit a shear along one azimuth: in them the aperture's ellipses are discs, and the phase
 * that defocus adds depends on u alone.
 */
export interface ShearFrame {
  /** The pupil point, in units of dia / 2, that a unit of u moves to. */
  uAxis: Point;
  vAxis: Point;
  aperture: Region;
  /** A shear of dia / 2, in (u, v). */
  unitShear: Point;
  /** How far a unit of u goes along the azimuth. */
  uLength: number;
}

export function shearFrame({ outline, obscuration, vanes }: Aperture, azimuth: number): ShearFrame {
  const { a, b, rotation } = outline.kind === 'ellipse' ? outline : { a: 1, b: 1, rotation: 0 };
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const stretched = (p: number, q: number): Point => [a * p * cos - b * q * sin, a * p * sin + b * q * cos];
  // Where the ellipse is a disc, this is the gradient of the distance along the azimuth.
  const gradient = [a * Math.cos(azimuth - rotation), b * Math.sin(azimuth - rotation)];
  const uLength = Math.hypot(...gradient);
  const uAxis = stretched(gradient[0] / uLength, gradient[1] / uLength);
  const vAxis = stretched(-gradient[1] / uLength, gradient[0] / uLength);

  const inFrame = ([x, y]: Point): Point => [
    (x * vAxis[1] - y * vAxis[0]) / (a * b),
    (y * uAxis[0] - x * uAxis[1]) / (a * b),
  ];
  // The obscuration is always similar to an elliptical outline, so one stretch rounds both.
  const convex = (shape: Outline): Convex =>
    shape.kind === 'ellipse' ? { centre: [0, 0], radius: shape.a / a } : { corners: shape.corners.map(inFrame) };
  return {
    uAxis,
    vAxis,
    aperture: { openings: [convex(outline)], stops: [...(obscuration ? [obscuration] : []), ...vanes].map(convex) },
    unitShear: inFrame([Math.cos(azimuth), Math.sin(azimuth)]),
    uLength,
  };
}
