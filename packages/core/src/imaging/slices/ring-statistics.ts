import { mean } from '../../model/sum.js';

/** What each azimuthal slice makes of the values round one ring. It may reorder them. */
export const RING_STATISTICS = {
  azavg: { label: 'azimuthal average', of: mean },
  azmedian: { label: 'azimuthal median', of: median },
  azmin: { label: 'azimuthal minimum', of: least },
  azmax: { label: 'azimuthal maximum', of: most },
  azpv: { label: 'azimuthal peak to valley', of: (ring: Float64Array): number => most(ring) - least(ring) },
  azvar: { label: 'azimuthal variance', of: variance },
  azstd: { label: 'azimuthal standard deviation', of: (ring: Float64Array): number => Math.sqrt(variance(ring)) },
} as const;

function median(ring: Float64Array): number {
  ring.sort();
  return (ring[ring.length >> 1] + ring[(ring.length - 1) >> 1]) / 2;
}

function least(ring: Float64Array): number {
  return ring.reduce((a, b) => Math.min(a, b));
}

function most(ring: Float64Array): number {
  return ring.reduce((a, b) => Math.max(a, b));
}

/** Of the ring as a whole population. */
function variance(ring: Float64Array): number {
  const centre = mean(ring);
  return mean(ring.map((value) => (value - centre) ** 2));
}
