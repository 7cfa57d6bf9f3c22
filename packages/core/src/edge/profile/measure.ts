import { pixelsAcross, type Edge } from '../trace/find-edge.js';
import { cosineOf } from '../trace/trace.js';
import type { Profile } from './profile.js';
import { shadingOf, tonesOf } from './shading.js';
import { spectrumOf, type Spectrum } from './spectrum.js';
import { splineProfile, splineValues } from './spline-profile.js';

/** One channel's edge, in pixels and cy/px. */
export interface Measurement {
  edge: Edge;
  profile: Profile;
  /** The brightness at each end of the profile. */
  tones: { left: number; right: number };
  /** The edge spread at the profile's spacing, from 0 on the left to 1 on the right. */
  edgeSpread: Float64Array;
  spectrum: Spectrum;
  /** How far the shading that was left uncorrected may have moved the SFR. */
  shadingError: number;
  isStandard: boolean;
}

/** Measures an edge by the default method, or from the profile that the `standard` made of it, with no shading corrected. */
export function measureEdge(edge: Edge, standard?: Profile): Measurement {
  const blur = edge.reach * cosineOf(edge.trace);
  const profile = standard ?? splineProfile(edge.plane, edge.trace, blur);
  const { level, error, errorIfKept } = shadingOf(profile, blur, edge.changeAlong);
  const brightness = standard ? profile.values : splineValues(level(profile.values.slice()));
  const tones = tonesOf(brightness, profile.centre);
  const edgeSpread = new Float64Array(brightness.length);
  for (let i = 0; i < edgeSpread.length; i++) edgeSpread[i] = (brightness[i] - tones.left) / (tones.right - tones.left);
  return {
    edge,
    profile,
    tones,
    edgeSpread,
    spectrum: spectrumOf(profile, standard ? undefined : level),
    shadingError: standard ? errorIfKept : error,
    isStandard: standard !== undefined,
  };
}

/** The modulation (light − dark) / (light + dark). */
export function contrastOf({ tones: { left, right } }: Measurement): number {
  return Math.abs(right - left) / (Math.abs(right) + Math.abs(left));
}

/** Where the edge spread passes a `level`, in pixels from the edge: the nearest such place to its middle. */
export function distanceTo({ edgeSpread, profile: { centre, spacing } }: Measurement, level: number): number {
  const start = Math.max(0, Math.min(edgeSpread.length - 1, Math.round(centre)));
  const step = edgeSpread[start] < level ? 1 : -1;
  let i = start;
  while (edgeSpread[i + step] !== undefined && edgeSpread[i + step] < level === step > 0) i += step;
  const [before, from, to, after] = [-1, 0, 1, 2].map((k) => edgeSpread[i + k * step]);
  const share = (level - from) / (to - from) || 0;
  // A straight line between the samples would lengthen a sharp edge's rise by 5%, so the curve's bend is allowed for.
  const bend = Math.max(-1, Math.min(1, (before - from - to + after) / (4 * (to - from)))) || 0;
  return (i + step * (share + bend * share * (1 - share)) - centre) * spacing;
}

/** The mean of the edge spread between two distances from the edge, with straight lines between its samples. */
export function meanSpread(
  { edgeSpread, profile: { centre, spacing } }: Measurement,
  from: number,
  to: number,
): number {
  const count = Math.ceil((4 * (to - from)) / spacing);
  let sum = 0;
  for (let k = 0; k < count; k++) {
    const place = centre + (from + ((k + 0.5) * (to - from)) / count) / spacing;
    const bounded = Math.max(0, Math.min(edgeSpread.length - 1, place));
    const i = Math.min(edgeSpread.length - 2, Math.floor(bounded));
    sum += edgeSpread[i] + (bounded - i) * (edgeSpread[i + 1] - edgeSpread[i]);
  }
  return sum / count;
}

/** The noise of the edge spread over a run of `length` pixels across the edge, as a share of the step. */
export function spreadNoise({ edge, tones }: Measurement, length: number): number {
  return edge.noise / Math.abs(tones.right - tones.left) / Math.sqrt(pixelsAcross(edge, length));
}
