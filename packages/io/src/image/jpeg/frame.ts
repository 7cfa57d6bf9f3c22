import { viewOf } from '../../input/bytes.js';
import { unsupportedFile } from '../../input/errors.js';
import { checkImageSize } from '../../input/limits.js';
import { damaged, type Segment } from './segments.js';

const PROGRESSIVE = 0xc2;

/** One channel, which may have fewer samples than the picture has pixels. */
export interface Component {
  id: number;
  /** Its blocks in one unit of the picture. */
  across: number;
  down: number;
  /** Its samples. */
  width: number;
  height: number;
  /** Its blocks, with those that fill the last units. */
  columns: number;
  rows: number;
  tableIndex: number;
}

export interface Frame {
  width: number;
  height: number;
  isProgressive: boolean;
  components: Component[];
  /** The most blocks that any component has in one unit. */
  across: number;
  down: number;
}

export function readFrame({ marker, body }: Segment, maxPixels: number | undefined): Frame {
  if (body.length < 6 || body.length < 6 + 3 * body[5]) throw damaged('its frame header is too short');
  const [height, width] = [viewOf(body).getUint16(1), viewOf(body).getUint16(3)];
  checkImageSize(width, height, maxPixels);
  if (marker > PROGRESSIVE || body[0] !== 8 || ![1, 3].includes(body[5])) {
    throw unsupportedFile('The JPEG is lossless, arithmetic-coded, 12-bit or CMYK. Save it as PNG or TIFF.');
  }
  const stated = Array.from({ length: body[5] }, (_, i) => {
    const [id, sampling, tableIndex] = body.subarray(6 + 3 * i);
    return { id, across: sampling >> 4, down: sampling & 15, tableIndex };
  });
  if (stated.some((each) => [each.across, each.down].some((count) => count < 1 || count > 4))) {
    throw damaged('its sampling factors are not from 1 to 4');
  }
  const across = Math.max(...stated.map((each) => each.across));
  const down = Math.max(...stated.map((each) => each.down));
  const components = stated.map((each) => ({
    ...each,
    width: Math.ceil((width * each.across) / across),
    height: Math.ceil((height * each.down) / down),
    columns: each.across * Math.ceil(width / (8 * across)),
    rows: each.down * Math.ceil(height / (8 * down)),
  }));
  return { width, height, isProgressive: marker === PROGRESSIVE, components, across, down };
}
