import type { Settings } from '../options.js';
import type { Profile } from './profile.js';
import { levelAcross, shadingAcross } from './shading.js';
import { spectrumOf, type Spectrum } from './spectrum.js';
import { splineProfile, splineValues } from './spline-profile.js';
import { standardProfile } from './standard-profile.js';
import type { TracedEdge } from '../trace/survey.js';
import { cosineOf } from '../trace/trace.js';

/** One channel's edge, in pixels and cy/px. */
export interface Measurement {
  profile: Profile;
  /** Brightness from left to right, at the profile's spacing. */
  edgeSpread: Float64Array;
  spectrum: Spectrum;
  /** The change of light across the edge that was left uncorrected, as a share for each sample of the profile. */
  shading: number;
}

/** The standard traces the edge again in its own way, and corrects no shading. */
export function measurePlane(edge: TracedEdge, settings: Settings): Measurement {
  const { plane, levelled, changeAlong, trace, reach } = edge;
  const blur = reach * cosineOf(trace);
  if (settings.standard) {
    const profile = standardProfile(plane, settings.fitOrder);
    const shading = shadingAcross(profile.values, profile, blur).apparent;
    return { profile, edgeSpread: profile.values, spectrum: spectrumOf(profile), shading };
  }
  const profile = splineProfile(levelled, trace, blur);
  const level = (values: Float64Array): Float64Array =>
    levelAcross(values, profile, shadingAcross(values, profile, blur).confirmed);
  const { apparent, confirmed } = shadingAcross(profile.values, profile, blur);
  // The correction is of the first order. Strong shading leaves its square and, where the far parts of the profile
  // come from the two ends of a slanted edge, its product with the change along that.
  const secondOrder =
    0.6 * Math.abs(confirmed) * profile.values.length + changeAlong * Math.min(0.7, 3 * Math.abs(trace.slope));
  return {
    profile,
    edgeSpread: splineValues(level(profile.values.slice())),
    spectrum: spectrumOf(profile, level),
    shading: Math.abs(apparent - confirmed) + Math.abs(confirmed) * secondOrder,
  };
}
