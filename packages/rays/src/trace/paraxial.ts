import { invalidOption, MtfError } from '@mtf-kit/core';
import type { System } from '../prescription/system.js';

/** A lens's paraxial properties at its primary wavelength. Lengths are in mm, and positions are along +z. */
export interface FirstOrder {
  /** The effective focal length: 1 / power. */
  efl: number;
  /** |efl| over the entrance pupil's diameter. */
  fNumber: number;
  /** 1 / (2 n′ u′), from the slope of the marginal ray at the image. It is `fNumber` for an object at infinity. */
  workingFNumber: number;
  /** From the last surface to the focus of an object at infinity. */
  backFocus: number;
  /** From the last surface to the paraxial image of the object. */
  imageDistance: number;
  /** 0 for an object at infinity. */
  magnification: number;
  /** Its position is from the first surface. */
  entrancePupil: { diameter: number; position: number };
  /** Its position is from the last surface. */
  exitPupil: { diameter: number; position: number };
}

/** What real rays start from. */
export interface Paraxial {
  readonly firstOrder: FirstOrder;
  /** The marginal ray's height at the entrance pupil and at the stop, and its slope in object space. */
  readonly pupilRadius: number;
  readonly stopRadius: number;
  readonly marginalSlope: number;
  /** The image's height for a unit slope from an object at infinity, or for a unit height of a finite one. */
  readonly imageScale: number;
  /** The z of the image surface's vertex, as prescribed. */
  readonly imageVertex: number;
}

/** A ray after the last surface: its height, its slope, the slope times the signed index, and its height at the stop. */
interface ParaxialRay {
  y: number;
  u: number;
  nu: number;
  atStop: number;
}

/** The y-nu trace (Smith, Modern Optical Engineering, chapter 3), from a height and slope at the first surface. */
function traceParaxial({ faces, vertices, primary: { indices }, stop }: System, y: number, u: number): ParaxialRay {
  let [index, atStop] = [indices[0], 0];
  faces.forEach(({ curvature, even, mirror }, k) => {
    if (k > 0) y += u * (vertices[k] - vertices[k - 1]);
    if (k === stop) atStop = y;
    const next = Math.sign(index) * (mirror ? -1 : 1) * indices[k + 1];
    u = (index * u - y * (next - index) * (curvature + 2 * (even[0] ?? 0))) / next;
    index = next;
  });
  return { y, u, nu: index * u, atStop };
}

export function paraxialOf(system: System): Paraxial {
  const { object, image, vertices } = system;
  const index = system.primary.indices[0];
  const isFar = object.distance === Infinity;
  const parallel = traceParaxial(system, 1, 0);
  const position = object.telecentric ? Infinity : traceParaxial(system, 0, 1).atStop / parallel.atStop;
  const chief = object.telecentric ? parallel : traceParaxial(system, -position, 1);
  // The axial ray has a height of 1 if the object is at infinity, and otherwise a slope of 1.
  const axial = isFar ? parallel : traceParaxial(system, object.distance, 1);
  const atPupil = isFar ? 1 : object.distance + position;
  const imageDistance = -axial.y / axial.u;
  if (!(Math.abs(imageDistance) < 1e10)) {
    throw new MtfError(
      'no-image',
      'The lens forms no image: light leaves it collimated. Afocal systems have no MTF in cy/mm.',
    );
  }

  const efl = focalLength(system, parallel, image.distance ?? imageDistance);
  const scale = marginalScale(system, efl, axial, atPupil);
  const pupilRadius = scale * atPupil;
  if (!(Math.abs(scale) > 0 && Math.abs(scale) < Infinity) || (isFar && !Number.isFinite(position))) {
    throw new MtfError('no-image', 'The stop lies at an image of the object, so the aperture defines no beam.');
  }
  const exitPosition = -chief.y / chief.u;
  const magnification = isFar ? 0 : index / axial.nu;
  return {
    firstOrder: {
      efl,
      fNumber: Math.abs(efl / (2 * pupilRadius)),
      workingFNumber: Math.abs(1 / (2 * scale * axial.nu)),
      backFocus: -parallel.y / parallel.u,
      imageDistance,
      magnification,
      entrancePupil: { diameter: Math.abs(2 * pupilRadius), position },
      exitPupil: { diameter: Math.abs(2 * scale * (axial.y + axial.u * exitPosition)), position: exitPosition },
    },
    pupilRadius,
    stopRadius: scale * axial.atStop,
    marginalSlope: isFar ? 0 : scale,
    imageScale: isFar ? -index / parallel.nu : magnification,
    imageVertex: vertices[vertices.length - 1] + (image.distance ?? imageDistance),
  };
}

/** 1 / power. A curved image surface between two media adds its own, in proportion to the parallel ray's height there. */
function focalLength({ faces, image, primary }: System, parallel: ParaxialRay, toImage: number): number {
  const sense = (-1) ** faces.filter(({ mirror }) => mirror).length;
  const step = sense * (image.indexBehind - primary.indices[faces.length]);
  const power = step * (image.curvature + 2 * (image.even[0] ?? 0));
  return -1 / (parallel.nu - (parallel.y + parallel.u * toImage) * power);
}

/** What the axial ray is multiplied by to become the marginal ray. */
function marginalScale({ aperture, primary }: System, efl: number, axial: ParaxialRay, atPupil: number): number {
  const { kind, value } = aperture;
  const [index] = primary.indices;
  if (kind === 'objectNa' && value >= index) {
    throw invalidOption('aperture.objectNa', value, `below the index of object space, ${+index.toPrecision(5)}`);
  }
  const scales = {
    entrancePupil: value / 2 / atPupil,
    fNumber: efl / value / 2 / atPupil,
    workingFNumber: 1 / (2 * value * axial.nu),
    objectNa: Math.tan(Math.asin(value / index)),
    stopRadius: value / axial.atStop,
  };
  return Math.abs(scales[kind]);
}
