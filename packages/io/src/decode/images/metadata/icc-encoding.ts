import type { Image } from '@mtf-kit/core';
import { textAt, viewOf } from '../../input/bytes.js';

const TAG_TABLE = 128;
const SRGB_AT_HALF = 0.214;

/** How an ICC profile says that samples are encoded, judged by its tone curve at half scale. */
export function iccEncoding(profile: Uint8Array): NonNullable<Image['encoding']> {
  const light = lightAtHalfScale(profile);
  if (Math.abs(light - 0.5) < 0.005) return 'linear';
  // A plain gamma of 2.2 gives 0.218.
  return Math.abs(light - SRGB_AT_HALF) < 0.001 ? 'srgb' : 'gamma';
}

/** NaN for a profile that is damaged or has no simple tone curve. */
function lightAtHalfScale(profile: Uint8Array): number {
  const view = viewOf(profile);
  try {
    for (let tag = 0; tag < view.getUint32(TAG_TABLE); tag++) {
      const entry = TAG_TABLE + 4 + 12 * tag;
      const start = view.getUint32(entry + 4);
      if (!['gTRC', 'kTRC'].includes(textAt(profile, entry, 4))) continue;
      return textAt(profile, start, 4) === 'para' ? parametricCurve(view, start) : sampledCurve(view, start);
    }
    return NaN;
  } catch {
    return NaN;
  }
}

function parametricCurve(view: DataView, start: number): number {
  const parameter = (index: number): number => view.getInt32(start + 12 + 4 * index) / 65536;
  const isPlainPower = view.getUint16(start + 8) === 0;
  return (isPlainPower ? 0.5 : 0.5 * parameter(1) + parameter(2)) ** parameter(0);
}

function sampledCurve(view: DataView, start: number): number {
  const count = view.getUint32(start + 8);
  const entry = (index: number): number => view.getUint16(start + 12 + 2 * index);
  if (count <= 1) return 0.5 ** (count === 0 ? 1 : entry(0) / 256);
  const middle = (count - 1) / 2;
  return (entry(Math.floor(middle)) + entry(Math.ceil(middle))) / 2 / 65535;
}
