// The whole pipeline for one region: each channel is read, traced, measured and checked.
import type { MtfWarning } from '../model/warning.js';
import { clipping } from './checks/clipping.js';
import { hiddenClipping } from './checks/hidden-clipping.js';
import { checkOneEdge } from './checks/one-edge.js';
import { sideWarnings } from './checks/sides.js';
import { badAngle, edgeWarnings, standardBias } from './checks/warnings.js';
import { isRegionError, noEdge } from './image/errors.js';
import { findBadPixels, leaveOut, noiseAndStep } from './image/bad-pixels.js';
import type { Region } from './image/image.js';
import type { Picture } from './image/picture.js';
import {
  equaliseCells,
  interpolateMosaic,
  isEdgeHorizontal,
  readPlane,
  type Channel,
  type ChannelPlane,
} from './image/plane.js';
import type { Settings } from './options.js';
import { measureEdge, type Measurement } from './profile/measure.js';
import type { Spectrum } from './profile/spectrum.js';
import { standardProfile } from './profile/standard-profile.js';
import { mean } from './numerics/statistics.js';
import { findEdge, followEdge, type Edge } from './trace/find-edge.js';
import { cosineOf } from './trace/trace.js';

/** What a region's channels show, in pixels and cy/px. */
export interface Channels {
  /** Of grey, of luminance, or of a mosaic's green. */
  main: Measurement;
  /** Whether the region was turned to make its edge near vertical. */
  isTurned: boolean;
  /** The main channel's first. */
  spectra: { label: string; spectrum: Spectrum }[];
  /** How far to the right of the green edge the others lie, at right angles to it. */
  shift: { red: number; blue: number } | undefined;
  badPixels: number;
  warnings: MtfWarning[];
}

const COLOURS = ['Red', 'Green', 'Blue'];
const GREEN = 1;
/** A fault that the main channel only just escapes is not worth a warning in one colour. */
const LENIENCY = 2;
/** The share of a region that may be blank. Past it there is more to fill in than to trace the edge by. */
const MAX_BLANK = 0.5;

export function measureChannels(picture: Picture, roi: Region, { standard, fitOrder }: Settings): Channels {
  const { mosaic, channels } = picture;
  const [first, label, colours]: [Channel, string, number[]] = mosaic
    ? [GREEN, 'Green', mosaic.isStated ? [0, 2] : []]
    : channels < 3
      ? [0, 'Grey', []]
      : ['luminance', 'Luminance', [0, 1, 2]];
  const isTurned = isEdgeHorizontal(picture, roi);
  const bad = new Set<number>();
  const read = (channel: Channel, equalise: boolean): ReturnType<typeof cleanPlane> =>
    cleanPlane(picture, readPlane(picture, roi, channel, isTurned), equalise, bad);
  // The standard corrects nothing and traces the edge in its own way, so it reads the plane afresh.
  const measure = (edge: Edge, channel: Channel): Measurement =>
    measureEdge(edge, standard ? standardProfile(read(channel, false).plane, fitOrder) : undefined);

  const { plane, noise, isPatterned } = read(first, true);
  const edge = findEdge(plane, noise, fitOrder);
  const blemishes = checkOneEdge(edge);
  const main = measure(edge, first);
  const warnings = edgeWarnings(main, picture);
  if (standard && warnings.length === 0)
    warnings.push(...standardBias(main.spectrum, measureEdge(edge).spectrum, isPatterned));
  const inChannel = (channel: number): string =>
    mosaic || channels >= 3 ? ` in the ${COLOURS[channel].toLowerCase()} channel` : '';
  let clipped =
    first === 'luminance'
      ? undefined
      : (clipping(picture, plane, first, edge, inChannel(first)) ?? hiddenClipping(main, picture, inChannel(first)));

  const spectra = [{ label, spectrum: main.spectrum }];
  const columnOf = ({ trace }: Edge): number =>
    mean(edge.trace.rows.map((row) => trace.path.at(row))) * cosineOf(edge.trace);
  const columns = [NaN, mosaic ? columnOf(edge) : NaN, NaN];
  for (const channel of colours) {
    const colour = read(channel, isPatterned);
    clipped ??= clipping(picture, colour.plane, channel, edge, inChannel(channel));
    try {
      const measurement = measure(followEdge(colour.plane, colour.noise, edge.trace, fitOrder), channel);
      spectra.push({ label: COLOURS[channel], spectrum: measurement.spectrum });
      columns[channel] = columnOf(measurement.edge);
      clipped ??= hiddenClipping(measurement, picture, inChannel(channel));
      // One colour may be far softer than the main channel, be shaded where that is not, or be sampled more sparsely.
      for (const warning of [...sideWarnings(measurement, LENIENCY), mosaic && badAngle(measurement)]) {
        if (!warning || warnings.some(({ code }) => code === warning.code)) continue;
        warnings.push({ ...warning, message: `${COLOURS[channel]} channel: ${warning.message}` });
      }
    } catch (error) {
      if (!isRegionError(error)) throw error;
      const message = `The ${COLOURS[channel].toLowerCase()} channel shows no clear edge, so it has no curve. Use a neutral chart in white light.`;
      warnings.push({ code: 'channel-skipped', message });
    }
  }
  const [red, green, blue] = columns;
  return {
    main,
    isTurned,
    spectra,
    shift: columns.some(Number.isNaN) ? undefined : { red: red - green, blue: blue - green },
    badPixels: bad.size,
    warnings: [clipped ?? [], badPixelWarnings(bad.size), blemishes, warnings].flat(),
  };
}

/** Takes a sensor's faults out of a plane, and adds the numbers of its bad pixels in the picture to `bad`. */
function cleanPlane(
  picture: Picture,
  plane: ChannelPlane,
  equalise: boolean,
  bad: Set<number>,
): { plane: ChannelPlane; noise: number; isPatterned: boolean } {
  const { data, width, corner, across, along, places } = plane;
  const isPatterned = equalise && equaliseCells(plane);
  const { noise, step } = noiseAndStep(plane);
  const inPicture = (i: number): number => corner + (i % width) * across + Math.floor(i / width) * along;
  const pixels = findBadPixels(plane, { noise, step });
  const blanks = pixels.filter((i) => !Number.isFinite(data[i]));
  if (blanks.length > (MAX_BLANK * data.length * places.length) / 4) {
    const [pixel, value] = [inPicture(blanks[0]), data[blanks[0]]];
    const place = `x = ${pixel % picture.width}, y = ${Math.floor(pixel / picture.width)}`;
    throw noEdge(`most of it is blank (image.data at ${place} must be a finite number, but is ${value})`);
  }
  for (const i of pixels) bad.add(inPicture(i));
  leaveOut(plane, pixels);
  interpolateMosaic(plane);
  return { plane, noise, isPatterned };
}

function badPixelWarnings(count: number): MtfWarning[] {
  if (count === 0) return [];
  const pixels = count === 1 ? 'pixel was' : 'pixels were';
  return [{ code: 'bad-pixels', message: `${count} hot, dead or blank (NaN) ${pixels} left out of the measurement.` }];
}
