import { peakOf } from '@mtf-kit/core';
import type { FieldPupil } from '../wavefront/field-pupil.js';
import { valueOn } from '../wavefront/piece.js';
import { depthOfFocus, settledSweep, sweepFocus, type Planes } from './focus-sweep.js';

/** An image plane, in µm from the prescribed one, and the mean of the tangential and sagittal MTF there. */
export interface Peak {
  readonly defocus: number;
  readonly mtf: number;
}

/** Gives a field's pupil for an image plane. */
export type PupilAt = (defocus: number) => FieldPupil | undefined;

const STEPS_PER_DEPTH = 6;
/** The search covers at most this many depths of focus to either side of where most rays cross. */
const MOST_DEPTHS = 16;
/** A sweep is linear in the defocus, so a focus more than `MOST_DEPTHS` away is approached by tracing again. */
const MOST_APPROACHES = 5;

/** Where rays are taken to find where they cross, in radii of the pupil. */
const ZONES = [-0.95, -0.8, -0.6, -0.3, 0.3, 0.6, 0.8, 0.95];

/** The planes, ascending, at which the rays from across the middle of the pupil cross the chief ray. */
function crossings(pupil: FieldPupil): number[] {
  const planes = pupil.flatMap((line) =>
    (['x', 'y'] as const).flatMap((axis) => {
      const [low, high] = line.reach(axis);
      const pieces = line.strips(axis, 2)[0].chord.sheets.flat();
      const nudge = (high - low) * 1e-3;
      return ZONES.flatMap((zone) => {
        const at = (low + high + zone * (high - low)) / 2;
        const piece = pieces.find(({ from, to }) => from <= at && at <= to);
        if (!piece) return [];
        const rise = (of: readonly number[]): number => valueOn(piece, of, at + nudge) - valueOn(piece, of, at - nudge);
        return -rise(piece.waves) / rise(piece.wavesPerMicron);
      });
    }),
  );
  const found = planes.filter(Number.isFinite).sort((a, b) => a - b);
  return found.length > 0 ? found : [0];
}

function peakAmong(origin: number, { first, step }: Planes, sweeps: readonly Float64Array[]): Peak {
  const values = sweeps[0].map((_, k) => sweeps.reduce((sum, sweep) => sum + sweep[k], 0) / sweeps.length);
  const { coord = origin, value = values[0] } =
    peakOf({ coords: values.map((_, k) => origin + first + k * step), values }) ?? {};
  return { defocus: coord, mtf: value };
}

/** The highest of the MTF's peaks through focus, to about 0.02. On the axis one direction speaks for both. */
export function surveyFocus(pupilAt: PupilAt, from: number, frequency: number, isAxial: boolean): Peak | undefined {
  for (let approaches = 0, origin = from; approaches < MOST_APPROACHES; approaches++) {
    const pupil = pupilAt(origin);
    if (!pupil) break;
    const depth = depthOfFocus(pupil, 'x', frequency);
    const planes = crossings(pupil);
    const median = planes[planes.length >> 1];
    if (Math.abs(median) > MOST_DEPTHS * depth) {
      origin += median;
      continue;
    }
    const first = Math.max(planes[0], median - MOST_DEPTHS * depth) - depth / 2;
    const depths = (Math.min(planes[planes.length - 1], median + MOST_DEPTHS * depth) + depth / 2 - first) / depth;
    const range = { first, step: depth / STEPS_PER_DEPTH, count: Math.ceil(depths * STEPS_PER_DEPTH) + 1 };
    // Each depth of focus turns the phase by about a wave along a chord.
    const sampling = { strips: depths > 4 ? 32 : 16, nodes: 16 + Math.ceil(3 * depths) };
    const axes = isAxial ? (['y'] as const) : (['x', 'y'] as const);
    return peakAmong(
      origin,
      range,
      axes.map((axis) => sweepFocus(pupil, axis, frequency, range, sampling)),
    );
  }
  return undefined;
}

/** The same peak, from rays that are traced for its own plane. */
export function refineFocus(pupilAt: PupilAt, near: Peak, frequency: number): Peak {
  const pupil = pupilAt(near.defocus);
  if (!pupil) return near;
  const step = depthOfFocus(pupil, 'x', frequency) / 40;
  const range = { first: -16 * step, step, count: 33 };
  const sweeps = (['x', 'y'] as const).map((axis) => settledSweep(pupil, axis, frequency, range).values);
  return peakAmong(near.defocus, range, sweeps);
}
