import type { Curve } from '../../model/curve.js';
import type { EdgeSfr } from '../edge-sfr.js';

/** An edge, and where it lies in the picture. */
export interface ChartEdge extends EdgeSfr {
  /** The distance from the centre of the picture: in px, or in mm given a pitch. */
  readonly field: { value: number; unit: 'px' | 'mm' };
  /** Tangential where the measured frequency runs within 45° of the radius, so that the edge lies across that. */
  readonly orientation: 'tangential' | 'sagittal';
  /** How far the measured frequency is from being purely that, in radians from 0 to π/4. */
  readonly misalignment: number;
}

/** Classes and numbers the edges, from the centre outward. The curves of a lone edge keep their x or y. */
export function placeInField(
  edges: EdgeSfr[],
  { width, height }: { width: number; height: number },
  pitch?: number,
): ChartEdge[] {
  const placed = edges.map((edge): ChartEdge => {
    const [x, y] = [edge.position.x - width / 2, height / 2 - edge.position.y];
    const radius = Math.hypot(x, y);
    const fromRadius = Math.acos(Math.abs(Math.cos(edge.azimuth - Math.atan2(y, x))));
    return {
      ...edge,
      field: pitch === undefined ? { value: radius, unit: 'px' } : { value: (radius * pitch) / 1000, unit: 'mm' },
      orientation: fromRadius <= Math.PI / 4 ? 'tangential' : 'sagittal',
      misalignment: Math.min(fromRadius, Math.PI / 2 - fromRadius),
    };
  });
  return placed.length === 1 ? placed : placed.sort((a, b) => a.field.value - b.field.value).map(relabel);
}

function relabel(edge: ChartEdge, index: number): ChartEdge {
  const { field, orientation } = edge;
  const curves = edge.curves.map((curve, i): Curve => {
    const label = `Edge ${index + 1}${i === 0 ? '' : `, ${curve.label.toLowerCase()}`}`;
    return { ...curve, label, orientation, fixed: { field } };
  });
  return { ...edge, sfr: curves[0], curves };
}
