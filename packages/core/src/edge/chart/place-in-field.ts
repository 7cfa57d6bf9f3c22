import { ZONES, type FieldPlace } from '../../field/field-edge.js';
import type { Curve } from '../../model/curve.js';
import type { EdgeSfr } from '../edge-sfr.js';
import type { Picture } from '../image/picture.js';
import type { Measured, TargetKind } from './measure-targets.js';
import { tonesBeside } from './search/tones.js';

/** An edge, and where it lies in the picture. */
export interface ChartEdge extends EdgeSfr, FieldPlace {
  /** What it is an edge of, where the search found it. */
  readonly target?: TargetKind;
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
