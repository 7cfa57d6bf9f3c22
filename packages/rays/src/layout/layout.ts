import type { MtfWarning } from '@mtf-kit/core';
import { AIR, type Profile } from '../prescription/faces.js';
import { Beam, referenceOf, type Reference } from '../trace/beam.js';
import type { Optics } from '../trace/optics.js';
import { meet, sagOf, trace } from '../trace/ray.js';
import { fieldAt, lostRayWarnings, showField } from '../wavefront/field-pupil.js';

/** [z, y] in mm, with z from the first surface. */
export type LayoutPoint = readonly [number, number];
export type LayoutLine = readonly LayoutPoint[];

/** A lens's cross-section through the axis, as plain data that `plotLayout` draws. */
export interface LensLayout {
  readonly kind: 'layout';
  readonly name?: string;
  /** The closed outline of each piece of glass. */
  readonly elements: readonly LayoutLine[];
  /** Each mirror's profile, in two parts if it has a hole. */
  readonly mirrors: readonly (readonly LayoutLine[])[];
  /** The blades of the stop, and obscurations. */
  readonly stops: readonly LayoutLine[];
  readonly image: LayoutLine;
  /** Meridional rays in the primary wavelength. A field that has lost its rays has none. */
  readonly fields: readonly { readonly label: string; readonly rays: readonly LayoutLine[] }[];
  /** Of fields that have no rays. */
  readonly warnings: readonly MtfWarning[];
}

/** The meridian is searched for light in this many steps. */
const FAN = 64;
const PROFILE_STEPS = 48;
/** Rays from afar start this share of the lens's size before it, and the stop's blades are this share of its radius. */
const LEAD = 0.12;
const BLADE = 0.25;

export function layoutOf(optics: Optics, fields: readonly number[], defocus: number, name?: string): LensLayout {
  const { faces, vertices, media, stop } = optics;
  const references = fields.map((value) => referenceOf(optics, fieldAt(optics, value), defocus));
  const fans = references.map((reference) => (reference ? fanOf(optics, reference) : []));
  const reach = (k: number): number => Math.max(0, ...fans.flat().map(({ hits }) => Math.abs(hits[k][1])));
  const radii = faces.map(({ semiDiameter }, k) => (semiDiameter ?? reach(k)) || Math.abs(optics.stopRadius));
  const profileOf = (k: number, from = -radii[k], to = radii[k]): LayoutPoint[] =>
    profile(faces[k], vertices[k], from, to);
  const ring = (k: number, inner: number, outer: number): LayoutLine[] =>
    inner > 0 ? [profileOf(k, -outer, -inner), profileOf(k, inner, outer)] : [profileOf(k, -outer, outer)];

  // Rays are not drawn to surfaces that do not bend them, since they often run backward to reach those.
  const acting = [...faces.keys()].filter((k) => faces[k].mirror || media[k] !== media[k + 1]);
  const vertex = references.find(Boolean)?.vertex ?? optics.imageVertex;
  const planes = [...acting, stop].map((k) => vertices[k]);
  const front = Math.min(...planes);
  const size = Math.max(Math.max(...planes, vertex) - front, ...acting.map((k) => 2 * radii[k]));
  const drawn = ({ origin, direction: [n, m], hits }: FanRay): LayoutLine => {
    const points = [...acting, faces.length].map((k) => hits[k]);
    const [z, y] = points[0];
    const back = Math.max(z - front, 0) + LEAD * size;
    const isNear = optics.object.distance > 0 && optics.object.distance < 2 * size;
    return [isNear ? origin : [z - back * n, y - back * m], ...points];
  };

  const imageRadius = Math.max(reach(faces.length), size / 50);
  const stopRadius = reach(stop) || radii[stop];
  return {
    kind: 'layout',
    ...(name && { name }),
    elements: [...faces.keys()]
      .filter((k) => k + 1 < faces.length && media[k + 1] !== AIR)
      .map((k) => outline(profileOf(k), profileOf(k + 1))),
    mirrors: faces.flatMap(({ mirror, inner }, k) => (mirror ? [ring(k, inner, radii[k])] : [])),
    stops: [
      ...[-1, 1].map((side): LayoutLine => {
        const z = vertices[stop] + (sagOf(faces[stop], stopRadius) || 0);
        return [1, 1 + BLADE].map((share) => [z, side * share * stopRadius]);
      }),
      ...faces.flatMap(({ obscuration }, k) => (obscuration ? ring(k, obscuration.inner, obscuration.outer) : [])),
    ],
    image: profile(optics.image, vertex, -imageRadius, imageRadius),
    fields: fields.map((value, k) => ({ label: showField(optics, value), rays: chosen(fans[k]).map(drawn) })),
    warnings: fields.flatMap((value, k) => (fans[k].length > 0 ? [] : lostRayWarnings(optics, value, undefined))),
  };
}

interface FanRay {
  /** Its place in the fan. */
  readonly step: number;
  readonly origin: LayoutPoint;
  readonly direction: LayoutPoint;
  /** On each face, and then on the image. */
  readonly hits: readonly LayoutPoint[];
}

/** The rays along the meridian that reach the image. */
function fanOf(optics: Optics, reference: Reference): FanRay[] {
  const beam = new Beam(optics, reference, optics.primary);
  const { ray } = beam.aimer;
  return Array.from({ length: FAN + 1 }, (_, step) => step).flatMap((step) => {
    if (beam.send(0, (2 * step) / FAN - 1) !== 'lit') return [];
    beam.aimer.relaunch();
    const start = { step, origin: [ray.z, ray.y] as const, direction: [ray.n, ray.m] as const };
    const hits = optics.faces.map((_, k): LayoutPoint => {
      trace(ray, optics, optics.primary, k, k + 1);
      return [ray.z, ray.y];
    });
    return meet(ray, optics.image, reference.vertex, 1) ? { ...start, hits: [...hits, [ray.z, ray.y]] } : [];
  });
}

/** The rays at the edges of the light, and the chief ray. */
function chosen(fan: readonly FanRay[]): FanRay[] {
  return fan.filter(
    ({ step }, k) => step === FAN / 2 || fan[k - 1]?.step !== step - 1 || fan[k + 1]?.step !== step + 1,
  );
}

function profile(shape: Profile, vertex: number, from: number, to: number): LayoutPoint[] {
  const rim = (1 / Math.sqrt(Math.max(1 + shape.conic, 0) * shape.curvature ** 2)) * (1 - 1e-9);
  const [low, high] = [from, to].map((y) => Math.min(Math.max(y, -rim), rim));
  return Array.from({ length: PROFILE_STEPS + 1 }, (_, k) => {
    // Points crowd toward the ends, where a deep surface turns fastest.
    const y = (low + high - (high - low) * Math.cos((Math.PI * k) / PROFILE_STEPS)) / 2;
    return [vertex + sagOf(shape, y), y];
  });
}

/** Two faces joined by a cylindrical edge, with a flat land on the smaller. */
function outline(front: LayoutLine, back: LayoutLine): LayoutLine {
  const radius = Math.max(-front[0][1], -back[0][1]);
  const landed = (face: LayoutLine): LayoutPoint[] => [[face[0][0], -radius], ...face, [face[0][0], radius]];
  return [...landed(front), ...landed(back).reverse()];
}
