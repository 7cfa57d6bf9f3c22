import type { Light } from '../prescription/system.js';
import { Source, type Optics } from './optics.js';
import { meet, Ray, trace } from './ray.js';

/** A ray that is known to reach the stop: where it starts, where it lands, and how the first moves with the second. */
interface Shot {
  a: number;
  b: number;
  x: number;
  y: number;
  /** The inverse Jacobian: ∂a/∂x, ∂a/∂y, ∂b/∂x and ∂b/∂y. */
  ax: number;
  ay: number;
  bx: number;
  by: number;
}

/** In radii of the stop: how near a ray must land by default, and the most that one step may try to move it. */
const EXACT = 1e-9;
const LONGEST_STEP = 0.5;
const MOST_SHOTS = 24;
/** After this many halvings of a step without gain, there is taken to be no ray that lands on the target. */
const MOST_HALVINGS = 4;
/** The offset, in radii of the pupil, over which derivatives are taken. */
const NUDGE = 1e-5;

/** Finds the rays from one object point, in one wavelength, that pass through given points of the stop. */
export class Aimer {
  readonly ray = new Ray();
  readonly #optics: Optics;
  readonly #light: Light;
  readonly #source: Source;
  readonly #first: Shot = { a: 0, b: 0, x: 0, y: 0, ax: 1, ay: 0, bx: 0, by: 1 };
  readonly #last: Shot;

  /** `start` is a guess at the `b` of the chief ray. */
  constructor(optics: Optics, light: Light, place: number, start: number) {
    this.#optics = optics;
    this.#light = light;
    this.#source = new Source(optics, place);
    if (optics.rayAiming !== 'none') {
      const landing = (a: number, b: number): { x: number; y: number } =>
        this.#shoot(a, b) ? { x: this.ray.x / optics.aimRadius, y: this.ray.y / optics.aimRadius } : { x: NaN, y: NaN };
      const { y } = landing(0, start);
      const [ax, by] = [NUDGE / landing(NUDGE, start).x, NUDGE / (landing(0, start + NUDGE).y - y)];
      this.#first = { ...this.#first, b: start, y, ax, by };
    }
    this.#last = { ...this.#first };
  }

  /** Where along y in the paraxial entrance pupil the last ray started, in units of its radius. */
  get start(): number {
    return this.#last.b;
  }

  /** Puts `ray` just before the lens, on the course that was last found. */
  relaunch(): void {
    this.#source.launch(this.ray, this.#last.a, this.#last.b);
  }

  /** Takes `ray` through the point (x, y) of the pupil and on to the last face. False if there is no such ray. */
  send(x: number, y: number, tolerance = EXACT): boolean {
    const optics = this.#optics;
    const last = this.#last;
    if (optics.rayAiming === 'none') {
      if (!this.#shoot((last.a = x), (last.b = y))) return false;
    } else if (!this.#approach(x, y, tolerance)) {
      // The last ray is the best start as a rule, but near the edge of what can be traced it misleads.
      Object.assign(last, this.#first);
      if (!this.#approach(x, y, tolerance)) return false;
    }
    return trace(this.ray, optics, this.#light, optics.stop + 1, optics.faces.length);
  }

  #shoot(a: number, b: number): boolean {
    this.#source.launch(this.ray, a, b);
    return trace(this.ray, this.#optics, this.#light, 0, this.#optics.stop + 1);
  }

  /** Broyden's method (Numerical Recipes, section 9.7), with a step that is halved until it gains. */
  #approach(x: number, y: number, tolerance: number): boolean {
    const last = this.#last;
    const { ray } = this;
    const { aimRadius } = this.#optics;
    for (let shots = 0, halvings = 0; shots < MOST_SHOTS && halvings <= MOST_HALVINGS; shots++) {
      const missX = x - last.x;
      const missY = y - last.y;
      const miss = Math.sqrt(missX * missX + missY * missY);
      const share = Math.min(1, LONGEST_STEP / miss) / (1 << halvings);
      const da = share * (last.ax * missX + last.ay * missY);
      const db = share * (last.bx * missX + last.by * missY);
      const arrives = this.#shoot(last.a + da, last.b + db);
      const dx = ray.x / aimRadius - last.x;
      const dy = ray.y / aimRadius - last.y;
      const left = Math.sqrt((missX - dx) * (missX - dx) + (missY - dy) * (missY - dy));
      if (!arrives || !(left < miss || left < tolerance)) {
        halvings++;
        continue;
      }
      const moved = dx * dx + dy * dy;
      // A step as short as rounding says nothing of the derivatives.
      if (moved > EXACT * EXACT) {
        const errorA = (da - last.ax * dx - last.ay * dy) / moved;
        const errorB = (db - last.bx * dx - last.by * dy) / moved;
        last.ax += errorA * dx;
        last.ay += errorA * dy;
        last.bx += errorB * dx;
        last.by += errorB * dy;
      }
      last.a += da;
      last.b += db;
      last.x += dx;
      last.y += dy;
      if (left < tolerance) return true;
    }
    return false;
  }
}

/** A field point's place as `Source` takes it, and where its chief ray starts as `Aimer` takes that. */
export interface Chief {
  readonly place: number;
  readonly start: number;
}

/** The most that the walk from the axis turns the chief ray in one step, in radians, and the least. */
const STRIDE = 0.1;
const SHORTEST_STRIDE = 1e-5;
const MOST_STRIDES = 200;

/**
 * The chief ray of a field, or undefined if it has none. A wide lens's pupil moves far from its paraxial place, so the
 * search walks out from the axis, and each chief ray predicts the next.
 */
export function findChief(optics: Optics, field: number): Chief | undefined {
  const { object, imageScale, fieldType, firstOrder } = optics;
  const toPupil = object.distance + firstOrder.entrancePupil.position;
  const isFar = object.distance === Infinity;
  const angle = (field * Math.PI) / 180;
  if (fieldType === 'angle' && Math.abs(field) >= (isFar && optics.rayAiming !== 'none' ? 180 : 90)) return undefined;
  const goal = {
    angle: isFar ? angle : -toPupil * Math.tan(angle),
    objectHeight: field,
    paraxialImageHeight: isFar ? Math.atan(field / imageScale) : field / imageScale,
    realImageHeight: undefined,
  }[fieldType];

  let here = { place: 0, start: 0, height: 0 };
  let rates = { start: 0, height: imageScale };
  let stride = STRIDE;
  for (let strides = 0; strides < MOST_STRIDES && stride > SHORTEST_STRIDE; strides++) {
    const wanted = goal === undefined ? (field - here.height) / rates.height : goal - here.place;
    if (Math.abs(wanted * imageScale) <= EXACT * Math.abs(goal === undefined ? field : goal * imageScale)) {
      return { place: goal ?? here.place, start: here.start };
    }
    const longest = stride * (isFar ? 1 : Math.hypot(toPupil, here.place));
    const step = Math.sign(wanted) * Math.min(Math.abs(wanted), longest);
    const aimer = new Aimer(optics, optics.primary, here.place + step, here.start + step * rates.start);
    const arrives = aimer.send(0, 0) && meet(aimer.ray, optics.image, optics.imageVertex, 1);
    const rise = (aimer.ray.y - here.height) / step;
    // Past its greatest height an image folds back on itself.
    if (!arrives || (goal === undefined && !(rise / imageScale > 0))) {
      stride = (stride * Math.min(1, Math.abs(step) / longest || 1)) / 2;
      continue;
    }
    rates = { start: (aimer.start - here.start) / step, height: rise };
    here = { place: here.place + step, start: aimer.start, height: aimer.ray.y };
  }
  // The last step toward a real height may be lost in the rounding of the aim.
  return goal === undefined && Math.abs(here.height / field - 1) < 1e-6 ? here : undefined;
}
