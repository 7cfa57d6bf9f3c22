import { viewOf } from '../../input/bytes.js';
import { unsupportedFile } from '../../input/errors.js';
import { damaged, PROGRESSIVE, type Segment } from './segments.js';

export interface Frame {
  width: number;
  height: number;
  channels: 1 | 3;
}

export function readFrame({ marker, body }: Segment): Frame {
  if (body.length < 6) throw damaged('its frame header is too short');
  const [height, width, channels] = [viewOf(body).getUint16(1), viewOf(body).getUint16(3), body[5]];
  if (marker > PROGRESSIVE || body[0] !== 8 || (channels !== 1 && channels !== 3)) {
    throw unsupportedFile('The JPEG is lossless, arithmetic-coded, 12-bit or CMYK. Save it as PNG or TIFF.');
  }
  return { width, height, channels };
}
