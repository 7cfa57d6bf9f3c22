import { hasSignature } from '../input/bytes.js';
import { expansionLimit } from '../input/limits.js';
import { inflate } from './inflate.js';

/** What a gzip file holds. Any other file is returned as it is. */
export async function withoutGzip(bytes: Uint8Array, maxBytes: number | undefined): Promise<Uint8Array> {
  if (!hasSignature(bytes, '\x1f\x8b')) return bytes;
  return inflate(bytes, { container: 'gzip file', spend: expansionLimit(maxBytes) });
}
