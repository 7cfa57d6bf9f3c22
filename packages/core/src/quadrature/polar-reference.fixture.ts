import { gaussLegendre } from './gauss-legendre.js';

/**
 * The MTF of a clear circular pupil by another route: polar coordinates about the middle of the overlap, one quadrant
 * at a time, with a fixed, generous order. `waves` is the wavefront, and `shear` is in pupil radii.
 */
export function polarMtf(waves: (x: number, y: number) => number, shear: number, azimuth: number, order: number) {
  const { nodes, weights } = gaussLegendre(order);
  const [dx, dy] = [(shear / 2) * Math.cos(azimuth), (shear / 2) * Math.sin(azimuth)];
  let [re, im] = [0, 0];
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    nodes.forEach((t, i) => {
      const angle = (Math.PI / 2) * (quadrant + (t + 1) / 2);
      const rim = Math.sqrt(1 - ((shear / 2) * Math.sin(angle)) ** 2) - (shear / 2) * Math.abs(Math.cos(angle));
      nodes.forEach((s, j) => {
        const r = (rim * (s + 1)) / 2;
        const [x, y] = [r * Math.cos(angle + azimuth), r * Math.sin(angle + azimuth)];
        const phase = 2 * Math.PI * (waves(x + dx, y + dy) - waves(x - dx, y - dy));
        const weight = (weights[i] * weights[j] * r * rim) / 8;
        re += weight * Math.cos(phase);
        im += weight * Math.sin(phase);
      });
    });
  }
  return Math.hypot(re, im);
}
