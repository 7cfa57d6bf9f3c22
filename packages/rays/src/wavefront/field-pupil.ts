import type { MtfWarning } from '@mtf-kit/core';
import type { Field, Light } from '../prescription/system.js';
import { referenceOf } from '../trace/beam.js';
import type { Optics } from '../trace/optics.js';
import type { Axis } from './chord.js';
import { lightOf, LinePupil, SURVEY_STRIPS } from './line-pupil.js';
import { valueOn } from './piece.js';

/** A field point's pupil in each line of the spectrum. */
export type FieldPupil = readonly LinePupil[];

export function fieldUnitOf({ fieldType }: Optics): 'deg' | 'mm' {
  return fieldType === 'angle' ? 'deg' : 'mm';
}

/** A field as labels and messages give it: "14°" or "21.6 mm". */
export function showField(optics: Optics, value: number): string {
  return `${+value.toPrecision(6)}${fieldUnitOf(optics) === 'deg' ? '°' : ' mm'}`;
}

/** A field point with its vignetting factors: its own if it is listed, and otherwise those between its neighbours'. */
export function fieldAt({ fields }: Optics, value: number): Field {
  const listed = fields.find((field) => field.value === value);
  if (listed) return listed;
  const distance = Math.abs(value);
  const outward = fields
    .map((field) => ({
      ...field,
      value: Math.abs(field.value),
      decenterY: field.decenterY * (field.value < 0 ? -1 : 1),
    }))
    .sort((a, b) => a.value - b.value);
  const inner = outward.findLast((field) => field.value <= distance) ?? {
    value: 0,
    decenterY: 0,
    compressX: 0,
    compressY: 0,
  };
  const outer = outward.find((field) => field.value > distance) ?? inner;
  const share = outer === inner ? 0 : (distance - inner.value) / (outer.value - inner.value);
  const between = (name: keyof Field): number => inner[name] + share * (outer[name] - inner[name]);
  const decenterY = between('decenterY') * (value < 0 ? -1 : 1);
  return { value, decenterY, compressX: between('compressX'), compressY: between('compressY') };
}

/** Undefined if the field has no chief ray, or if any line has no light. */
export function traceField(
  optics: Optics,
  value: number,
  defocus: number,
  lines: readonly (Light & { weight: number })[] = optics.lines,
): FieldPupil | undefined {
  const reference = referenceOf(optics, fieldAt(optics, value), defocus);
  const pupil = reference && lines.map((line) => new LinePupil(optics, reference, line));
  return pupil?.every((line) => line.litShare > 0 && line.cutoff('x') > 0) ? pupil : undefined;
}

/** The frequency in cy/mm past which the MTF along an axis is 0. */
export function cutoffOf(pupil: FieldPupil, axis: Axis): number {
  return Math.max(...pupil.map((line) => line.cutoff(axis)));
}

/** Each piece of a chord is judged by its slope over this many parts. */
const SLOPES_PER_PIECE = 6;

/** Some of the light, and how far along an axis it lands from the reference point, in mm. */
export interface Landing {
  readonly distance: number;
  readonly share: number;
}

export function rayLandings(pupil: FieldPupil, axis: Axis): Landing[] {
  const landings: Landing[] = [];
  for (const line of pupil) {
    const strips = line.strips(axis, SURVEY_STRIPS / 2);
    const total = lightOf(strips) * SLOPES_PER_PIECE;
    for (const { chord, weight } of strips) {
      for (const piece of chord.sheets.flat()) {
        const width = (piece.to - piece.from) / SLOPES_PER_PIECE;
        const share = (line.weight * weight * piece.light) / total;
        const wavesAt = (k: number): number => valueOn(piece, piece.waves, piece.from + k * width);
        for (let k = 0; k < SLOPES_PER_PIECE; k++)
          landings.push({ distance: Math.abs(wavesAt(k + 1) - wavesAt(k)) / width, share });
      }
    }
  }
  return landings;
}

/** Rays that cannot be traced are worth a warning from this share of the pupil, and apertures from this one. */
const NOTICEABLE_LOSS = 0.01;
const NEARLY_DARK = 0.9;

/** Warns of a field that has lost some or all of its rays. */
export function lostRayWarnings(optics: Optics, value: number, pupil: FieldPupil | undefined): MtfWarning[] {
  const field = `The field ${showField(optics, value)}`;
  if (!pupil) {
    const message = `${field} has no MTF: its rays miss a surface, are totally reflected or are stopped before the image.`;
    return [{ code: 'field-lost', message }];
  }
  const dark = Math.max(...pupil.map((line) => 1 - line.litShare));
  const isLost = pupil.some((line) => line.strips('y', SURVEY_STRIPS).some(({ chord }) => chord.losesRays));
  if (dark < (isLost ? NOTICEABLE_LOSS : NEARLY_DARK)) return [];
  const cause = isLost ? 'Some miss a surface or are totally reflected' : 'Apertures stop them';
  const message = `${field} loses ${Math.round(100 * dark)}% of its rays. ${cause}, and its MTF is that of the rest.`;
  return [{ code: 'rays-lost', message }];
}
