// The whole pipeline for one region: each channel is read, traced, measured and checked.
import type { MtfWarning } from '../model/warning.js';
import { clipping } from './checks/clipping.js';
import { hiddenClipping } from './checks/hidden-clipping.js';
import { hiddenMosaic, linePattern } from './checks/line-pattern.js';
import { checkOneEdge } from './checks/one-edge.js';
import { shouldersOf } from './checks/shoulder.js';
import { checkSides } from './checks/sides.js';
import { badAngle, edgeWarnings, standardBias } from './checks/warnings.js';
import { isRegionError } from './image/errors.js';
import { leaveOutBadPixels } from './image/bad-pixels.js';
import type { Region } from './image/image.js';
import { canBeMosaic } from './image/mosaic.js';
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
interface Channels {
  /** Of grey, of luminance, or of a mosaic's green. */
  main: Measurement;
  /** Whether the region was turned to make its edge near vertical. */
  isTurned: boolean;
  /** The main channel's first. Grey has no name. */
  spectra: { channel: string | undefined; spectrum: Spectrum }[];
  /** How far to the right of the green edge the others lie, at right angles to it. */
  shift: { red: number; blue: number } | undefined;
  badPixels: number;
  warnings: MtfWarning[];
}

const COLOURS = ['red', 'green', 'blue'];
const [RED, GREEN, BLUE] = [0, 1, 2];
/** A fault that the main channel only just escapes is not worth a warning in one colour. */
const LENIENCY = 2;

export function measureChannels(picture: Picture, roi: Region, { standard, fitOrder }: Settings): Channels {
  const { mosaic, channels } = picture;
  const isGrey = !mosaic && channels < 3;
  const first: Channel = mosaic ? GREEN : isGrey ? 0 : 'luminance';
  // In a mosaic that was only recognised, red cannot be told from blue.
  const colours = first === 'luminance' ? [RED, GREEN, BLUE] : mosaic?.isStated ? [RED, BLUE] : [];
  const nameOf = (channel: Channel): string | undefined =>
    isGrey ? undefined : channel === 'luminance' ? channel : COLOURS[channel];
  const inChannel = (channel: number): string => (isGrey ? '' : ` in the ${COLOURS[channel]} channel`);
  const isTurned = isEdgeHorizontal(picture, roi);
  const bad = new Set<number>();
  const read = (channel: Channel, equalise: boolean): { plane: ChannelPlane; noise: number; isPatterned: boolean } => {
    const plane = readPlane(picture, roi, channel, isTurned);
    const isPatterned = equalise && equaliseCells(plane);
    const { noise, pixels } = leaveOutBadPixels(picture, plane);
    for (const pixel of pixels) bad.add(pixel);
    interpolateMosaic(plane);
    return { plane, noise, isPatterned };
  };
  const warnings: MtfWarning[] = [];
  const spectra: Channels['spectra'] = [];
  const mayBeMosaic = !mosaic && !picture.isEncoded && canBeMosaic(picture);
  let clipped: MtfWarning | undefined;
  let mixed: MtfWarning | undefined;
  /** Measures one channel, and keeps its spectrum. `usual` is by the default method, by which the standard is checked. */
  const measure = (
    edge: Edge,
    channel: Channel,
  ): { measurement: Measurement; usual: Measurement; sides: MtfWarning[] } => {
    const usual = measureEdge(edge);
    // The standard corrects nothing and traces the edge in its own way, so it reads the plane afresh.
    const measurement = standard ? measureEdge(edge, standardProfile(read(channel, false).plane, fitOrder)) : usual;
    const { spectrum, warnings: sides } = checkSides(measurement, channel === first ? 1 : LENIENCY);
    spectra.push({ channel: nameOf(channel), spectrum });
    if (channel !== 'luminance') {
      const shoulders = shouldersOf(usual);
      clipped ??= hiddenClipping(usual, shoulders, picture, inChannel(channel));
      if (mayBeMosaic) mixed ??= hiddenMosaic(shoulders);
    }
    return { measurement, usual, sides };
  };

  const { plane, noise, isPatterned } = read(first, true);
  const edge = findEdge(plane, noise, fitOrder);
  const blemishes = checkOneEdge(edge);
  if (first !== 'luminance') clipped = clipping(picture, plane, first, edge, inChannel(first));
  const { measurement: main, usual, sides } = measure(edge, first);
  warnings.push(...edgeWarnings(main, picture, sides));
  if (standard && warnings.length === 0) warnings.push(...standardBias(main, usual, isPatterned));

  const columnOf = ({ trace }: Edge): number =>
    mean(edge.trace.rows.map((row) => trace.path.at(row))) * cosineOf(edge.trace);
  const columns = [NaN, mosaic ? columnOf(edge) : NaN, NaN];
  for (const channel of colours) {
    const colour = read(channel, isPatterned);
    clipped ??= clipping(picture, colour.plane, channel, edge, inChannel(channel));
    try {
      const own = measure(followEdge(colour.plane, colour.noise, edge.trace, fitOrder), channel);
      columns[channel] = columnOf(own.usual.edge);
      // One colour may be far softer than the main channel, or be shaded where that is not. A mosaic's is also sparser.
      const found = [
        ...own.sides,
        linePattern(own.measurement, mosaic ? 1 : LENIENCY),
        mosaic && badAngle(own.measurement),
      ];
      for (const warning of found) {
        if (!warning || warnings.some(({ code }) => code === warning.code)) continue;
        warnings.push({ ...warning, message: `${labelOf(COLOURS[channel])} channel: ${warning.message}` });
      }
    } catch (error) {
      if (!isRegionError(error)) throw error;
      const message = `The ${COLOURS[channel]} channel shows no clear edge, so it has no curve. Use a neutral chart in white light.`;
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
    warnings: [clipped ?? [], mixed ?? [], badPixelWarnings(bad.size), blemishes, warnings].flat(),
  };
}

export function labelOf(channel = 'grey'): string {
  return channel[0].toUpperCase() + channel.slice(1);
}

function badPixelWarnings(count: number): MtfWarning[] {
  if (count === 0) return [];
  const pixels = count === 1 ? 'pixel was' : 'pixels were';
  return [{ code: 'bad-pixels', message: `${count} hot, dead or blank (NaN) ${pixels} left out of the measurement.` }];
}
