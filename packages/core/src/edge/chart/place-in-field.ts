import type { Curve } from '../../model/curve.js';
import type { EdgeSfr } from '../edge-sfr.js';
import type { Picture } from '../image/picture.js';
import { ZONES } from './field-summary.js';
import type { Measured, TargetKind } from './measure-targets.js';
import { tonesBeside } from './search/tones.js';

export type FieldZone = 'centre' | 'part way' | 'corners';

/** An edge, and where it lies in the picture. */
export interface ChartEdge extends EdgeSfr {
  /** The name of its region, where `regions` were given. */
  readonly name?: string;
  /** What it is an edge of, where the search found it. */
  readonly target?: TargetKind;
  /** The distance from the centre of the picture: in px, or in mm given a pitch. */
  readonly field: { value: number; unit: 'px' | 'mm' };
  /** The centre reaches to 30% of the way to a corner, and the corners start at 75%. */
  readonly zone: FieldZone;
  /** Tangential where the measured frequency runs within 45° of the radius, so that the edge lies across that. */
  readonly orientation: 'tangential' | 'sagittal';
  /** How far the measured frequency is from being purely that, in radians from 0 to π/4. */
  readonly misalignment: number;
  /** Whether it goes from dark to light along `azimuth`. */
  readonly isRising: boolean;
}

/** Classes and labels the edges. Those that were found run from the centre outward, and a lone one keeps its x or y. */
export function placeInField(edges: Measured['edges'], picture: Picture, pitch?: number): ChartEdge[] {
  const { width, height } = picture;
  const placed = edges.map((edge): ChartEdge => {
    const { position, azimuth, roi } = edge;
    const [x, y] = [position.x - width / 2, height / 2 - position.y];
    const radius = Math.hypot(x, y);
    const fromRadius = Math.acos(Math.abs(Math.cos(azimuth - Math.atan2(y, x))));
    const length = Math.min(roi.width, roi.height);
    const line = { centre: position, normal: { x: Math.cos(azimuth), y: -Math.sin(azimuth) }, length };
    return {
      ...edge,
      field: pitch === undefined ? { value: radius, unit: 'px' } : { value: (radius * pitch) / 1000, unit: 'mm' },
      zone: ZONES[ZONES.findIndex(([, end]) => radius < (end * Math.hypot(width, height)) / 2)][0],
      orientation: fromRadius <= Math.PI / 4 ? 'tangential' : 'sagittal',
      misalignment: Math.min(fromRadius, Math.PI / 2 - fromRadius),
      isRising: tonesBeside(picture, line, length / 4).step > 0,
    };
  });
  if (placed[0].name !== undefined) return placed.map(relabel);
  return placed.length === 1 ? placed : placed.sort((a, b) => a.field.value - b.field.value).map(relabel);
}

function relabel(edge: ChartEdge, index: number): ChartEdge {
  const { field, orientation, name = `Edge ${index + 1}` } = edge;
  const curves = edge.curves.map((curve, i): Curve => {
    const label = i === 0 ? name : `${name}, ${curve.label.toLowerCase()}`;
    return { ...curve, label, orientation, fixed: { field } };
  });
  return { ...edge, sfr: curves[0], curves };
}
