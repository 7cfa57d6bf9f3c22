import type { MtfWarning } from '../../model/warning.js';
import { contrastOf, type Evidence } from './evidence.js';
import { lineThrough } from '../profile/shading.js';
import { mean } from '../statistics.js';

/** The error in the SFR that a fault must be worth, to be warned of. */
const TOLERANCE = 0.02;
/** The share of the line spread that may seem to lie beyond the region. */
const MAX_TAIL = 0.015;
/** The outer part of each side, from which its slope is taken. */
const OUTER = 0.4;

/** Warns where the two sides of an edge do not settle on even tones within its region, by `leniency` times the usual. */
export function sideWarnings(evidence: Evidence, leniency = 1): MtfWarning[] {
  const { measurement, tones } = evidence;
  const shares = measurement.edgeSpread.map((value) => (value - tones.left) / (tones.right - tones.left));
  const noise = meanNoise(evidence);
  const pedestal = pedestalOf(shares, evidence);
  const isRaised = Math.abs(pedestal) > leniency * (MAX_TAIL + 70 * noise);

  // Shading puts a pedestal under the line spread, by whose area the whole curve is then wrongly divided.
  const { window } = measurement.profile;
  const shading = (Math.abs(measurement.shading) * mean(window) * window.length) / (2 * contrastOf(tones));
  const isShaded = shading > leniency * (TOLERANCE + (35 * noise) / contrastOf(tones));
  // No blur makes the tones slope against the step.
  const isUneven = isShaded || (isRaised && pedestal < 0);
  const hasTail = isRaised || tailOf(shares, evidence) > leniency * (MAX_TAIL + 50 * noise);
  const narrow = narrowRegion(shares, evidence) ?? (hasTail && !isUneven ? unsettled(evidence) : []);
  return [narrow, isUneven ? unevenLighting(Math.max(shading, Math.abs(pedestal))) : []].flat();
}

function narrowRegion(shares: Float64Array, evidence: Evidence): MtfWarning | undefined {
  const { spacing } = evidence.measurement.profile;
  const room = roomOf(evidence);
  // From 10% to 90%, but for the noise that takes a far sample into that range.
  const rise = Math.min(
    shares.filter((share) => share > 0.1 && share < 0.9).length,
    (3 * evidence.edge.outline.blur) / spacing,
  );
  // The standard's window has no flat top, so it needs more room.
  const needed = Math.max((evidence.standard ? 5 : 3) * rise, 6 / spacing);
  if (room >= needed) return undefined;
  const message =
    `The region reaches ${Math.round(room * spacing)} px from the edge, too little for its blur, so the SFR reads too high. ` +
    `Choose a region (roi, --roi) with ${Math.ceil(Math.max(needed, 2 * room) * spacing)} px or more on each side.`;
  return { code: 'narrow-region', message };
}

/** Of a tail like that of diffraction, as much lies beyond the region as in its outer half. */
function tailOf(shares: Float64Array, evidence: Evidence): number {
  const [{ centre }, room] = [evidence.measurement.profile, roomOf(evidence)];
  const level = (from: number): number =>
    mean(shares, Math.round(centre + from * room), Math.round(centre + (from + 0.25) * room));
  return 4 * Math.min(level(-0.75) - level(-1), level(0.75) - level(0.5));
}

/** What the slopes far from the edge, if they ran on under it, would add to the area of the line spread. */
function pedestalOf(shares: Float64Array, { measurement, edge }: Evidence): number {
  const { centre, spacing, window } = measurement.profile;
  const middle = Math.round(centre);
  const [left, right] = [middle, shares.length - 1 - middle];
  const sides = [
    { length: left, first: 1, area: mean(window, 0, middle) * left },
    { length: right, first: shares.length - 2 - Math.floor(OUTER * right), area: mean(window, middle) * right },
  ];
  // On a short side the slope is that of the blur, or of its ringing.
  return sides
    .filter(({ length }) => (1 - OUTER) * length * spacing > Math.max(6, 1.5 * edge.outline.blur))
    .reduce(
      (sum, { length, first, area }) =>
        sum + area * lineThrough(shares, first, first + Math.floor(OUTER * length), 0).slope,
      0,
    );
}

function unsettled(evidence: Evidence): MtfWarning {
  const room = roomOf(evidence) * evidence.measurement.profile.spacing;
  const message =
    "Blur or uneven light reaches the region's sides and biases the SFR. Light the chart evenly, " +
    `or choose a region (roi, --roi) with ${Math.ceil(2 * room)} px or more on each side.`;
  return { code: 'narrow-region', message };
}

function unevenLighting(error: number): MtfWarning {
  const message =
    `The light changes across the edge, which may move the SFR by about ${error.toFixed(2)}. ` +
    'Light the chart evenly, or choose a narrower region (roi, --roi).';
  return { code: 'uneven-lighting', message };
}

/** The samples on the shorter side of the edge. */
function roomOf({ measurement: { profile, edgeSpread } }: Evidence): number {
  return Math.min(profile.centre, edgeSpread.length - 1 - profile.centre);
}

/** The noise of a mean over the whole region, as a share of the step. */
function meanNoise({ edge: { noise, trace }, measurement: { profile }, tones }: Evidence): number {
  const pixels = trace.rows.length * profile.values.length * profile.spacing;
  return noise / Math.abs(tones.right - tones.left) / Math.sqrt(pixels);
}
