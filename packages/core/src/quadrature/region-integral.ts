import { MtfError } from '../model/mtf-error.js';
import { chordIntegrator, type Complex, type Phase } from './chord-integral.js';
import { gaussLegendre } from './gauss-legendre.js';
import { chordsAt, panelsOf, type Panel, type Region } from './region.js';

/** The integral along all the chords at `u`, times that node's weight. */
export interface Strip extends Complex {
  u: number;
}

/** Two orders must agree on a panel to this fraction of its area. The higher one, which is kept, is far better still. */
const AGREEMENT = 1e-10;
/** The rounding error in the area of a very thin panel, which no order removes. */
const ROUNDING = 1e-15;

/** The integral of exp(i (phase + tilt · u)), from the strips of exp(i · phase). */
export function sumStrips(strips: readonly Strip[], tilt: number): Complex {
  let re = 0;
  let im = 0;
  for (const strip of strips) {
    const cos = Math.cos(tilt * strip.u);
    const sin = Math.sin(tilt * strip.u);
    re += strip.re * cos - strip.im * sin;
    im += strip.re * sin + strip.im * cos;
  }
  return { re, im };
}

/** Maps t from −1 to 1 onto a panel. Its slope is 0 at both ends, which makes a square root there smooth in t. */
function uAt([from, to]: Panel, t: number): number {
  return (from + to + (to - from) * Math.sin((Math.PI / 2) * t)) / 2;
}

/** The steepest slope of the phase, in radians for each unit of t, along the edges and middles of a panel's chords. */
function steepestSlope(region: Region, panel: Panel, phase: Phase): number {
  const probes = 2 * phase.degree + 4;
  let steepest = 0;
  let previous: number[] = [];
  for (let i = 0; i < probes; i++) {
    const u = uAt(panel, (2 * i + 1) / probes - 1);
    const phases: number[] = [];
    for (const [low, high] of chordsAt(region, u)) {
      phases.push(phase.at(u, low), phase.at(u, (low + high) / 2), phase.at(u, high));
    }
    if (phases.length === previous.length) {
      for (let j = 0; j < phases.length; j++) steepest = Math.max(steepest, Math.abs(phases[j] - previous[j]));
    }
    previous = phases;
  }
  return (steepest * probes) / 2;
}

/**
 * Integrates exp(i · phase) across a region, as strips that `sumStrips` can add up under any tilt along u from
 * `tilts[0]` to `tilts[1]`. Defocus is such a tilt, so a whole through-focus curve evaluates the wavefront once.
 *
 * The order across a panel comes from the phase's slope, and is raised until a higher one confirms it.
 */
export function integrateRegion(region: Region, phase: Phase, tilts: readonly number[], maxNodes: number): Strip[] {
  const checkOrder = (order: number): void => {
    if (order <= maxNodes) return;
    throw new MtfError(
      'limit-exceeded',
      `The wavefront is so steep that the quadrature needs ${Number(Math.ceil(order).toPrecision(5))} nodes across the pupil, and maxNodes is ` +
        `${maxNodes}. Check the units of the Zernike terms and of defocus (µm), or raise maxNodes.`,
      { option: 'maxNodes' },
    );
  };
  const alongChord = chordIntegrator(phase, checkOrder);

  function stripsOf(panel: Panel, order: number): { strips: Strip[]; area: number } {
    checkOrder(order);
    const { nodes, weights } = gaussLegendre(Math.ceil(order));
    const strips: Strip[] = [];
    let area = 0;
    for (let i = 0; i < nodes.length; i++) {
      const weight = weights[i] * (Math.PI / 4) * (panel[1] - panel[0]) * Math.cos((Math.PI / 2) * nodes[i]);
      const strip = { u: uAt(panel, nodes[i]), re: 0, im: 0 };
      for (const [low, high] of chordsAt(region, strip.u)) {
        const { re, im } = alongChord(strip.u, low, high);
        strip.re += weight * re;
        strip.im += weight * im;
        area += weight * (high - low);
      }
      strips.push(strip);
    }
    return { strips, area };
  }

  return panelsOf(region).flatMap((panel) => {
    const tiltSlope = Math.max(...tilts.map(Math.abs)) * (Math.PI / 4) * (panel[1] - panel[0]);
    const slope = steepestSlope(region, panel, phase) + tiltSlope;
    // A Gauss rule needs half a node for each radian of slope, and a margin. This is only the first order tried.
    let coarse = stripsOf(panel, slope / 2 + 4 * Math.cbrt(slope) + phase.degree + 10);
    for (;;) {
      const fine = stripsOf(panel, 1.2 * coarse.strips.length + 2);
      const agrees = (tilt: number): boolean => {
        const [a, b] = [sumStrips(coarse.strips, tilt), sumStrips(fine.strips, tilt)];
        return Math.hypot(a.re - b.re, a.im - b.im) <= AGREEMENT * fine.area + ROUNDING;
      };
      if (tilts.every(agrees)) return fine.strips;
      coarse = fine;
    }
  });
}
