import { zernikeMode, type MtfWarning } from '@mtf-kit/core';
import { truncatedFile } from '../../decode/input/errors.js';
import { wavelengthLine, type HeaderLine, type Listing } from './listing.js';

/** How many terms OpticStudio lists unless it is told otherwise. */
const USUAL_TERMS = 37;
/** An RMS, in waves, that differs by less than this or by less than a tenth moves the MTF little. */
const RMS_SLACK = 0.01;

export interface ListedTerm {
  line: number;
  term: number;
  waves: number;
  formula: string | undefined;
}

/** Holds the terms against the header's RMS figures, which show a listing that is cut short or that misleads. */
export function fitWarnings(listing: Listing, terms: ListedTerm[], ordering: 'noll' | 'fringe'): MtfWarning[] {
  const { rays, fitted } = statedRms(listing);
  const variance = ({ term, waves }: ListedTerm): number => {
    const { n, m } = zernikeMode(ordering, term);
    return ordering === 'noll' ? waves ** 2 : waves ** 2 / ((m === 0 ? 1 : 2) * (n + 1));
  };
  const rmsFrom = (first: number): number =>
    Math.sqrt(terms.reduce((sum, listed) => sum + (listed.term < first ? 0 : variance(listed)), 0));
  const [withTilt, withoutTilt] = [rmsFrom(2), rmsFrom(4)];

  const shortfall = (fitted ?? withTilt) - withTilt;
  if (shortfall > 1e-6 && ordering === 'noll' && terms.length !== USUAL_TERMS) {
    const expected = `terms that add up to the header's ${fitted} waves RMS, but these give ${withTilt.toFixed(8)}`;
    throw truncatedFile(expected, terms[terms.length - 1].line);
  }
  const warnings: MtfWarning[] = [];
  if (Math.abs(shortfall) > 1e-4) {
    const message = `The terms give ${withTilt.toFixed(4)} waves RMS and the header ${fitted}, so some were lost or edited. Export the listing again.`;
    warnings.push({ code: 'zernike-header-mismatch', message });
  }
  if (rays !== undefined && Math.abs(withoutTilt - rays) > Math.max(RMS_SLACK, 0.1 * rays)) {
    const message = `The terms give ${withoutTilt.toFixed(2)} waves RMS over a full circle, but the rays give ${rays.toFixed(2)}: the pupil is vignetted or obscured, or needs more terms. Export the wavefront map instead.`;
    warnings.push({ code: 'zernike-fit', message });
  }
  return warnings;
}

/** In waves: the rays' RMS without tilt, and the fitted terms' RMS with it. */
function statedRms(listing: Listing): { rays?: number; fitted?: number } {
  const { header } = listing;
  const figures = header
    .slice(header.findIndex((line) => line === wavelengthLine(listing)) + 1)
    .filter(({ text, numbers }) => text.includes(':') && numbers.length === 1);
  const named = (name: string): HeaderLine[] => figures.filter(({ text }) => text.startsWith(name));
  // After the wavelength come two peaks to valley, four figures from the rays, four from the terms and two fit errors.
  const byPlace = figures.length >= 12 ? figures : [];
  const [rays, fitted] = [named('rms (to centroid)')[0] ?? byPlace[3], named('rms (to chief)')[1] ?? byPlace[6]];
  return { rays: rays?.numbers[0], fitted: fitted?.numbers[0] };
}
