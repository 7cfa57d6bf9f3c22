import { tonesOf } from '../curves.js';
import type { Measurement } from '../profile/measure.js';
import type { TracedEdge } from '../trace/survey.js';

/** What the checks of a measured edge look at. */
export interface Evidence {
  edge: TracedEdge;
  measurement: Measurement;
  /** The brightness at each end of the edge spread. */
  tones: { left: number; right: number };
  standard: boolean;
}

export function evidenceOf(edge: TracedEdge, measurement: Measurement, standard: boolean): Evidence {
  return { edge, measurement, tones: tonesOf(measurement), standard };
}

export function contrastOf({ left, right }: Evidence['tones']): number {
  return Math.abs(right - left) / (Math.abs(right) + Math.abs(left));
}
