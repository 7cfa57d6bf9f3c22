import type { Picture } from '../../image/picture.js';
import { mean, quantile } from '../../numerics/statistics.js';
import {
  alignment,
  between,
  crossingOf,
  DEGREE,
  distance,
  endsOf,
  isInFrame,
  lineBetween,
  placeOn,
  pointOn,
  type Point,
} from './geometry.js';
import { haveOneContrast, type Shape } from './shape.js';
import { isClear, type Side } from './sides.js';
import { brightnessAt, tonesBeside, usualTones, type Tones } from './tones.js';

/** Edges that run out from one point at equal angles, between sectors that are dark and light in turn. */
interface Hub {
  centre: Point;
  /** In order round the centre. Undefined where one did not show. */
  spokes: (Side | undefined)[];
}

interface Pattern {
  count: number;
  /** How far a spoke may turn from its place. */
  slack: number;
  /** How far from the centre a spoke may start, as a share of its length. Blur merges narrow sectors farther out. */
  gap: number;
}

const STAR: Pattern = { count: 8, slack: 16 * DEGREE, gap: 0.9 };
const CROSS: Pattern = { count: 4, slack: 38 * DEGREE, gap: 0.25 };

/** The slanted stars of ISO 12233:2023: four dark sectors, and so eight edges 45° apart. */
export function starsOf(picture: Picture, sides: Side[]): Shape[] {
  return hubsOf(sides, STAR, 3).flatMap((hub) => toStar(picture, hub) ?? []);
}

/** The crossings of a chequerboard, and the quartered discs that serve as registration marks. */
export function crossesOf(picture: Picture, sides: Side[]): Shape[] {
  return hubsOf(sides, CROSS, 4).map(({ centre, spokes }) => {
    const own = spokes as Side[];
    const tips = own.map((spoke) => tipOf(spoke, centre));
    const size = mean(tips.map((tip) => distance(tip, centre)));
    const tones = own.map((spoke) => tonesBeside(picture, spoke, Math.min(0.15 * size, 0.6 * spoke.clearance)));
    const usual = usualTones(tones);
    // Toward its far corner a quadrant keeps its tone in a chequerboard, and has ended in a disc.
    const [near, far] = [0.8, 1.7].map((reach) => {
      const [a, b, c, d] = tips.map((tip, i) =>
        brightnessAt(picture, between(centre, between(tip, tips[(i + 1) % 4], 0.5), reach)),
      );
      return (a - b + c - d) / 2;
    });
    return {
      kind: far / near > 0.4 ? 'cross' : 'disc',
      centre,
      size,
      width: size,
      outline: tips,
      sides: own,
      hidden: [],
      tones: usual,
      isWhole: true,
      isEven: true,
      isPlain: own.every(isClear) && haveOneContrast(tones) && Math.abs(near) > usual.step / 2,
    };
  });
}

function hubsOf(sides: Side[], pattern: Pattern, fewest: number): Hub[] {
  const hubs: Hub[] = [];
  const pitch = (2 * Math.PI) / pattern.count;
  const [low, high] = [-Math.cos(pitch - pattern.slack), -Math.cos(pitch + pattern.slack)];
  for (const [i, a] of sides.entries()) {
    const reach = (2 + 2 * pattern.gap) * a.length + 8 * a.grain;
    const near = sides.filter((side) => distance(side.centre, a.centre) < reach);
    for (const b of near) {
      const cosine = alignment(a, b);
      if (cosine < low || cosine > high || sides.indexOf(b) < i) continue;
      const centre = crossingOf(a, b);
      if (!isSpoke(a, centre, pattern) || !isSpoke(b, centre, pattern)) continue;
      if (hubs.some((hub) => distance(hub.centre, centre) < b.length / 2 && hub.spokes.includes(b))) continue;

      const radial = near.filter((side) => isSpoke(side, centre, pattern));
      const bearing = (side: Side): number => Math.atan2(side.centre.y - centre.y, side.centre.x - centre.x);
      const isOutward = (side: Side): boolean => placeOn(side, centre).along < 0;
      const spokes = Array.from({ length: pattern.count }, (_, k) =>
        radial.find(
          (side) =>
            Math.cos(bearing(side) - bearing(a) - k * pitch) > Math.cos(pattern.slack) &&
            (isOutward(side) === isOutward(a)) === (k % 2 === 0),
        ),
      );
      // A wheel or a Siemens star has other spokes between these.
      const others = radial.filter((side) => !spokes.includes(side) && side.length > b.length / 2);
      if (spokes.filter(Boolean).length >= fewest && others.length <= 1) hubs.push({ centre, spokes });
    }
  }
  return hubs;
}

/** Whether a side points at a centre, and starts near it. */
function isSpoke(side: Side, centre: Point, { gap }: Pattern): boolean {
  const { along, across } = placeOn(side, centre);
  const start = Math.abs(along) - side.length / 2;
  const { grain, length } = side;
  return (
    Math.abs(across) < 2 * grain + 0.12 * Math.abs(along) && start > -3 * grain && start < 4 * grain + gap * length
  );
}

function tipOf(spoke: Side, centre: Point): Point {
  return endsOf(spoke)[placeOn(spoke, centre).along < 0 ? 1 : 0];
}

function toStar(picture: Picture, { centre, spokes }: Hub): Shape | undefined {
  const seen = spokes.filter((spoke) => spoke !== undefined);
  const reaches = spokes.map((spoke) => (spoke && !spoke.isCut ? distance(tipOf(spoke, centre), centre) : NaN));
  const longest = Math.max(...seen.map((spoke) => distance(tipOf(spoke, centre), centre)));
  const firstBearing = Math.atan2(seen[0].centre.y - centre.y, seen[0].centre.x - centre.x);
  const tips = spokes.map((spoke, k) => {
    // The star has fourfold symmetry, which gives the length of a spoke that is cut, broken or missing.
    const usual =
      quantile(
        reaches.filter((reach, i) => i % 2 === k % 2 && reach > 0),
        0.5,
      ) || longest;
    const reach = reaches[k] > 0.75 * usual && reaches[k] < 1.25 * usual ? reaches[k] : usual;
    const bearing = firstBearing + ((k - spokes.indexOf(seen[0])) * Math.PI) / 4;
    const toward = spoke?.centre ?? { x: centre.x + Math.cos(bearing), y: centre.y + Math.sin(bearing) };
    return between(centre, toward, reach / distance(centre, toward));
  });
  const size = mean(tips.map((tip) => distance(tip, centre)));
  const isFirstOutward = placeOn(seen[0], centre).along < 0 === (spokes.indexOf(seen[0]) % 2 === 0);
  const sides = tips.map((tip, k): Side => ({
    ...(isFirstOutward === (k % 2 === 0) ? lineBetween(centre, tip) : lineBetween(tip, centre)),
    grain: seen[0].grain,
    clearance: size / 3,
    isCut: !isInFrame(tip, picture) || !isInFrame(centre, picture),
    room: [centre, tips[(k + 7) % 8], tip, tips[(k + 1) % 8]],
  }));
  const hidden = sides.filter((side, k) => !spokes[k] && isInFrame(side.centre, picture, size / 4));
  if (hidden.length > 2 || hidden.length > seen.length - 3) return undefined;

  const tones: Tones[] = seen.map((spoke) => tonesBeside(picture, spoke, 0.3 * distance(spoke.centre, centre)));
  const usual = usualTones(tones);
  if (!hasSectors(picture, sides, usual)) return undefined;
  return {
    kind: 'star',
    centre,
    size,
    width: size,
    outline: tips,
    sides: sides.filter((_, k) => spokes[k]),
    hidden,
    tones: usual,
    isWhole: seen.length >= 6,
    isEven: true,
    isPlain: haveOneContrast(tones),
  };
}

/** Whether most spokes lie in the picture, and nearly all of those part a dark sector from a light one all the way. */
function hasSectors(picture: Picture, spokes: Side[], { step }: Tones): boolean {
  const steps = spokes.flatMap((spoke) =>
    [-0.1, 0, 0.1].flatMap((along) => {
      const [dark, light] = [-0.15, 0.15].map((across) => pointOn(spoke, along * spoke.length, across * spoke.length));
      return isInFrame(dark, picture) && isInFrame(light, picture)
        ? brightnessAt(picture, light) - brightnessAt(picture, dark)
        : [];
    }),
  );
  return steps.length >= 1.5 * spokes.length && quantile(steps, 0.15) > step / 4;
}
