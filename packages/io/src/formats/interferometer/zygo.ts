import { readSamples } from '../../decode/input/samples.js';
import { hasSignature, viewOf } from '../../decode/input/bytes.js';
import { invalidFile, missingOption, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import { checkImageSize } from '../../decode/input/limits.js';
import { withHeader } from '../../results/header.js';
import type { Format } from '../format.js';
import { fromMeasuredMap } from '../../results/from-wavefront.js';
import type { Header as Facts } from '../../results/read-result.js';
import { surfaceFactor, workingWavelength } from './surface.js';

const SHORTEST_HEADER = 834;
const NO_DATA = 2147483640;
/** Counts a fringe, by the header's phase resolution. */
const COUNTS_PER_FRINGE = [4096, 32768, 131072];

/** MetroPro's binary .dat: a big-endian header, the camera's frames, then the phase from the top row down. */
export const zygo: Format<Uint8Array> = {
  matches: (bytes) => hasSignature(bytes, '\x88\x1b\x03') && [0x6f, 0x70, 0x71].includes(bytes[3]),
  read(bytes, reading) {
    const header = readHeader(bytes);
    const { width, height, start, scale, obliquity, step, counts } = header;
    const testWavelength = header.wavelength > 0 ? header.wavelength : reading.use('wavelength');
    if (width * height === 0) throw unsupportedFile('The MetroPro file holds camera frames but no phase map.');
    checkImageSize(width, height, reading.given.maxPixels);
    if (!testWavelength) throw missingOption('the wavelength that scales its phase', 'wavelength', 'in µm');
    if (!counts || !Number.isFinite(scale * obliquity * testWavelength) || scale * obliquity === 0) {
      throw invalidFile("The MetroPro header is damaged: expected the phase's resolution and scale factors.");
    }
    const phase = readSamples(bytes, { type: 'i4', littleEndian: false, start, count: width * height });

    const reason = scale === 1 ? undefined : `The map, scaled by ${Number(scale.toPrecision(6))}, may be a surface`;
    const { factor, warnings } = surfaceFactor(reason, reading);
    const microns = (factor * testWavelength * scale * obliquity) / counts;
    const at = (row: number, column: number): number => {
      const count = phase[row * width + column];
      return count >= NO_DATA ? NaN : count * microns;
    };
    const wavelength = workingWavelength(testWavelength, reading);
    const map = { width, height, at, wavelength, step: step > 0 ? step : undefined, warnings };
    return withHeader(fromMeasuredMap('zygo-dat', map, reading), partFacts(bytes, header.wavelength));
  },
};

/** The part's name or else the comment, the time in seconds from 1970, and the serial number. */
function partFacts(bytes: Uint8Array, wavelength: number): Facts {
  const text = (start: number, end: number): string =>
    String.fromCharCode(...bytes.subarray(start, end))
      .split('\0')[0]
      .trim();
  const seconds = viewOf(bytes).getUint32(76);
  return {
    title: text(258, 298) || text(80, 162),
    wavelengths: wavelength > 0 ? [wavelength] : [],
    date: seconds ? new Date(1000 * seconds).toISOString().slice(0, 10) : undefined,
    serialNumber: text(320, 360),
  };
}

interface Header {
  width: number;
  height: number;
  /** Of the phase, in bytes. */
  start: number;
  scale: number;
  obliquity: number;
  /** In µm. */
  wavelength: number;
  /** In mm; 0 when the instrument was not calibrated. */
  step: number;
  counts: number | undefined;
}

function readHeader(bytes: Uint8Array): Header {
  if (bytes.length < SHORTEST_HEADER) throw truncatedFile(`a MetroPro header of at least ${SHORTEST_HEADER} bytes`);
  const view = viewOf(bytes);
  const frameBytes = view.getUint32(60) || 2 * view.getUint16(52) * view.getUint16(54) * (view.getUint16(56) || 1);
  return {
    width: view.getUint16(68),
    height: view.getUint16(70),
    start: view.getUint32(6) + frameBytes,
    scale: view.getFloat32(164),
    obliquity: view.getFloat32(176),
    wavelength: Number((view.getFloat32(168) * 1e6).toPrecision(7)),
    step: view.getFloat32(184) * 1e3,
    counts: COUNTS_PER_FRINGE[view.getUint16(218)],
  };
}
