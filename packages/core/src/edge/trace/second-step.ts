import type { MtfWarning } from '../../model/warning.js';
import { multipleEdges } from '../errors.js';
import { OUTLINE_BIN, type Outline } from './outline.js';
import { indexOfMax, robustDeviation } from '../statistics.js';

/** A step beside the main one: its distance from that in pixels, and its share of that one's height. */
interface SideStep {
  distance: number;
  share: number;
}

/** A second step of this share of the edge's own is an error, and one of the smaller share a warning. */
const SECOND_EDGE = 0.25;
const FAINT_EDGE = 0.05;
/** Two close steps pass for one wide blur, unless the slope between them falls by this share. No lens does that. */
const CLOSE_EDGE = 0.7;

/** Looks for another step that runs beside the edge. */
export function secondSteps(outline: Outline): MtfWarning[] {
  const { blur } = outline;
  const fine = sideSteps(outline, Math.max(1, blur / 4), (height) => Math.max(0, height));
  const coarse = sideSteps(outline, Math.max(2, 2 * blur), Math.abs);
  // Nearer than the distances here lies the ringing of a sharpened edge.
  if (
    fine.steps.some(({ distance, share }) => distance >= 4 && share > Math.max(CLOSE_EDGE, 8 * fine.noise)) ||
    coarse.steps.some(
      ({ distance, share }) =>
        distance > Math.max(5, 3 * blur) && share > Math.max(SECOND_EDGE, Math.min(0.7, 6 * coarse.noise)),
    )
  ) {
    throw multipleEdges('a second step in brightness runs beside the first');
  }
  const faint = coarse.steps.find(
    ({ distance, share }) => distance > Math.max(10, 6 * blur) && share > Math.max(FAINT_EDGE, 6 * coarse.noise),
  );
  if (!faint) return [];
  const message =
    `A faint second step runs about ${Math.round(faint.distance)} px from the edge and ripples the curve. ` +
    'Unless it is a ghost of the lens, choose a region (roi, --roi) that leaves it out.';
  return [{ code: 'edge-blemish', message }];
}

/** The change in brightness over `span` pixels at each place, through `rectify`, and the noise in it. */
function sideSteps(
  { from, to, level, step }: Outline,
  span: number,
  rectify: (height: number) => number,
): { steps: SideStep[]; noise: number } {
  const heights = new Float64Array((to - from) / OUTLINE_BIN).map((_, i) => {
    const distance = from + i * OUTLINE_BIN;
    return (level(distance, distance + span) - level(distance - span, distance)) / step;
  });
  const peak = indexOfMax(heights);
  const steps: SideStep[] = [];
  for (const direction of [-1, 1]) {
    // A halo falls away steadily from the edge, so a step counts by how far it rises above the valley before it.
    let valley = Infinity;
    for (let i = peak; i >= 0 && i < heights.length; i += direction) {
      const height = rectify(heights[i] / heights[peak]);
      valley = Math.min(valley, height);
      steps.push({ distance: Math.abs(i - peak) * OUTLINE_BIN, share: height - valley });
    }
  }
  // Where the steps fill most of a narrow region their median is no noise, but second differences still are.
  const lag = Math.ceil(span / OUTLINE_BIN);
  const bends = heights.slice(2 * lag).map((height, i) => height - 2 * heights[i + lag] + heights[i]);
  return { steps, noise: Math.min(robustDeviation(heights), robustDeviation(bends) / 2 || 0) / heights[peak] };
}
