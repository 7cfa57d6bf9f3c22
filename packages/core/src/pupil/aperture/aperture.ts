import {
  checkChoice,
  checkFinite,
  checkInteger,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
} from '../../model/check.js';
import { ellipse } from './ellipse.js';
import type { Ellipse, Outline, Polygon } from './outline.js';
import { rectangle, regularPolygon } from './polygon.js';

const MAX_SIDES = 360;
const MAX_VANES = 64;

export interface ApertureOptions {
  /** Default 'circle'. A polygon is regular, fits the circle of diameter `dia`, and has a corner on +x. */
  shape?: 'circle' | 'ellipse' | 'rectangle' | 'polygon';
  /** Height over width, where `dia` is the width. Default 1. */
  aspect?: number;
  /** Of a polygon. Default 6. */
  sides?: number;
  /** Turns the shape and its vanes, but not the wavefront: radians from +x toward +y. Default 0. */
  rotation?: number;
  /** The central stop's width as a fraction of `dia`. It is round, but in an ellipse has that shape. Default 0. */
  obscuration?: number;
  /** Equally spaced struts from the centre outward. */
  vanes?: VaneOptions;
}

export interface VaneOptions {
  count: number;
  /** In mm. */
  width: number;
  /** Of the first vane, in radians from the aperture's own +x. Default 0. */
  rotation?: number;
}

/** What passes light: the outline, less the obscuration and vanes. Lengths are in units of dia / 2. */
export interface Aperture {
  readonly outline: Outline;
  readonly obscuration: Ellipse | undefined;
  readonly vanes: readonly Polygon[];
  readonly vaneWidth: number;
  /** The same for any two apertures of the same geometry. */
  readonly key: string;
}

type Shape = Required<Pick<ApertureOptions, 'aspect' | 'sides' | 'rotation'>>;

const SHAPES: Record<Required<ApertureOptions>['shape'], (shape: Shape) => Outline> = {
  circle: () => ellipse(1, 1),
  ellipse: ({ aspect, rotation }) => ellipse(1, aspect, rotation),
  rectangle: ({ aspect, rotation }) => rectangle(-1, 1, aspect, rotation),
  polygon: ({ sides, aspect, rotation }) => regularPolygon(sides, aspect, rotation),
};

/** Checks aperture options and gives their geometry. `dia` is in mm. */
export function resolveAperture(options: ApertureOptions, dia: number): Aperture {
  checkOptions('aperture', options, ['shape', 'aspect', 'sides', 'rotation', 'obscuration', 'vanes']);
  const { shape = 'circle', aspect = 1, sides = 6, rotation = 0, obscuration = 0, vanes } = options;
  checkChoice('aperture.shape', shape, Object.keys(SHAPES));
  checkPositive('aperture.aspect', aspect);
  checkInteger('aperture.sides', sides, 3, MAX_SIDES);
  checkFinite('aperture.rotation', rotation);
  if (!(checkFinite('aperture.obscuration', obscuration) >= 0 && obscuration < 1)) {
    throw invalidOption('aperture.obscuration', obscuration, 'a fraction of dia, from 0 to below 1');
  }
  if (shape === 'circle' && aspect !== 1)
    throw invalidOption('aperture.aspect', aspect, "1 for a circle (use shape: 'ellipse')");
  if (shape !== 'polygon' && options.sides !== undefined) {
    throw invalidOption('aperture.sides', sides, "left out unless shape is 'polygon'");
  }

  const outline = SHAPES[shape]({ aspect, sides, rotation });
  const stopHeight = shape === 'ellipse' ? obscuration * aspect : obscuration;
  return {
    outline,
    obscuration: obscuration > 0 ? ellipse(obscuration, stopHeight, rotation) : undefined,
    vanes: vanes === undefined ? [] : vaneOutlines(vanes, dia, outline.longestChord, rotation),
    vaneWidth: vanes === undefined ? 0 : (2 * vanes.width) / dia,
    key: [
      shape,
      aspect,
      sides,
      rotation,
      obscuration,
      vanes?.count,
      vanes && vanes.width / dia,
      vanes?.rotation,
    ].join(),
  };
}

function vaneOutlines(options: VaneOptions, dia: number, length: number, turn: number): Polygon[] {
  checkOptions('aperture.vanes', options, ['count', 'width', 'rotation']);
  const { count, width, rotation = 0 } = options;
  checkInteger('aperture.vanes.count', count, 0, MAX_VANES);
  checkRange('aperture.vanes.width', width, 0, dia);
  checkFinite('aperture.vanes.rotation', rotation);
  return Array.from({ length: width > 0 ? count : 0 }, (_, k) =>
    rectangle(0, length, width / dia, turn + rotation + (2 * Math.PI * k) / count),
  );
}
