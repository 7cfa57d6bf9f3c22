import { hasSignature, viewOf } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import { inflate } from './inflate.js';

// The layout is that of PKWARE's APPNOTE.TXT, section 4.3. The directory is read here, since the small ZIP libraries
// trust an entry's stated size and skip its checksum.
const END_RECORD = { size: 22, longestComment: 0xffff };
const CENTRAL_HEADER = 46;
const LOCAL_HEADER = 30;
const METHOD = { stored: 0, deflate: 8 };
const IN_ZIP64 = 0xffffffff;

export interface ZipEntry {
  name: string;
  /** Its contents. `spend` is told their size as they grow. */
  expand(spend: (size: number) => void): Promise<Uint8Array>;
}

export const isZip = (bytes: Uint8Array): boolean => bytes.length > LOCAL_HEADER && hasSignature(bytes, 'PK\x03\x04');

const damaged = (reason: string): Error => invalidFile(`The ZIP archive is damaged: ${reason}.`);

/** The files of a ZIP archive, in the order of its directory. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const integer = (offset: number, size: 2 | 4 | 8): number => {
    if (offset + size > bytes.length) throw damaged('its directory points past its end');
    if (size === 8) return Number(view.getBigUint64(offset, true));
    return size === 2 ? view.getUint16(offset, true) : view.getUint32(offset, true);
  };
  const end = endRecord(bytes);
  const end64 = hasSignature(bytes, 'PK\x06\x07', end - 20) ? integer(end - 12, 8) : undefined;
  const count = end64 === undefined ? integer(end + 10, 2) : integer(end64 + 32, 8);
  const entries: ZipEntry[] = [];
  for (let header = end64 === undefined ? integer(end + 16, 4) : integer(end64 + 48, 8); entries.length < count;) {
    if (!hasSignature(bytes, 'PK\x01\x02', header)) throw damaged('its directory is incomplete');
    const [flags, method, checksum] = [integer(header + 8, 2), integer(header + 10, 2), integer(header + 16, 4)];
    const extra = header + CENTRAL_HEADER + integer(header + 28, 2);
    const extraEnd = extra + integer(header + 30, 2);
    const name = new TextDecoder().decode(bytes.subarray(header + CENTRAL_HEADER, extra));
    // Each of these that does not fit in 32 bits follows in turn in the extra field with the tag 1.
    let wide = extra;
    while (wide < extraEnd && integer(wide, 2) !== 1) wide += 4 + integer(wide + 2, 2);
    const [, packedSize, local] = [24, 20, 42]
      .map((field) => integer(header + field, 4))
      .map((value) => (value === IN_ZIP64 ? integer((wide += 8) - 4, 8) : value));

    async function expand(spend: (size: number) => void): Promise<Uint8Array> {
      if (flags & 1) throw unsupportedFile('The ZIP archive is encrypted. Save it without a password.');
      if (!Object.values(METHOD).includes(method)) {
        throw unsupportedFile(`The ZIP archive has compression method ${method}. Save it with deflate.`);
      }
      const start = local + LOCAL_HEADER + integer(local + 26, 2) + integer(local + 28, 2);
      const packed = bytes.subarray(start, start + packedSize);
      if (method === METHOD.stored) spend(packed.length);
      const contents =
        method === METHOD.stored ? packed : await inflate(packed, { container: 'ZIP archive', raw: true, spend });
      const { default: crc32 } = await import('crc-32');
      if (crc32.buf(contents) >>> 0 !== checksum) throw damaged('a checksum is wrong');
      return contents;
    }
    entries.push({ name, expand });
    header = extraEnd + integer(header + 32, 2);
  }
  return entries;
}

function endRecord(bytes: Uint8Array): number {
  const last = bytes.length - END_RECORD.size;
  for (let offset = last; offset >= Math.max(0, last - END_RECORD.longestComment); offset--) {
    if (bytes[offset] === 0x50 && hasSignature(bytes, 'PK\x05\x06', offset)) return offset;
  }
  throw truncatedFile('the directory at the end of the ZIP archive');
}
