import { MtfError, showValue } from '@mtf-kit/core';
import { hasSignature } from './bytes.js';

const AS_IMAGE = 'Save it as PNG or TIFF.';
const HDF5 = "HDF5, such as Zygo's .datx. Export it as MetroPro .dat, or the array as .npy.";

export const MAKE_A_MOSAIC =
  'Make a mosaic of it with LibRaw: "unprocessed_raw -T FILE" writes FILE.tiff. Measure that, with what "raw-identify -v FILE" prints: the first four letters of its "Filter pattern", in lower case, as bayer, and its "black" as blackLevel. Or convert it to DNG.';
export const RAW_FILE = `a camera's raw file, and of those only DNG is read. ${MAKE_A_MOSAIC}`;

/** Files that people try, by signature and its offset, with what to do instead. */
const NOT_READ: readonly (readonly [signature: string, offset: number, advice: string])[] = [
  ['mimetypeapplication/vnd.oasis', 30, 'an OpenDocument file, such as .ods. Save the sheet as .xlsx or CSV.'],
  ['PK\x03\x04', 0, 'a ZIP archive, but neither .xlsx nor .npz. Extract the file that you want, or save it as CSV.'],
  [
    '\xd0\xcf\x11\xe0',
    0,
    'an old or an encrypted Office document. Save the sheet as .xlsx or CSV, without a password.',
  ],
  ['\x1f\x8b', 0, 'compressed twice with gzip. Expand it with gunzip first.'],
  ['1AY&SY', 4, 'compressed with bzip2. Expand it with bunzip2 first, or compress it with gzip.'],
  ['\xfd7zXZ', 0, 'compressed with xz. Expand it with unxz first.'],
  ['(\xb5/\xfd', 0, 'compressed with Zstandard. Expand it with unzstd first.'],
  ['7z\xbc\xaf', 0, 'a 7-Zip archive. Extract the file that you want from it.'],
  ['ustar', 257, 'a tar archive. Extract the file that you want from it.'],
  ['MATLAB 7.3', 0, "a MATLAB 7.3 workspace, which is HDF5. Save it with save(name, '-v7')."],
  ['MATLAB 5', 0, 'a MATLAB workspace whose header is damaged or cut short. Save it again.'],
  // HDF5 may follow a block of the user's own.
  ['\x89HDF', 0, HDF5],
  ['\x89HDF', 512, HDF5],
  ['\x89HDF', 1024, HDF5],
  ['\x89HDF', 2048, HDF5],
  ['DICM', 128, 'DICOM. Export its pixels as a 16-bit TIFF or as .npy, and note their spacing for the pitch.'],
  ['%PDF', 0, "a PDF. Use the instrument's text or .mht export."],
  // Canon's CR3 and CRW, Fujifilm's RAF, Olympus's ORF, Panasonic's RW2, Minolta's MRW and Sigma's X3F.
  ['ftypcrx ', 4, RAW_FILE],
  ['HEAPCCDR', 6, RAW_FILE],
  ['FUJIFILMCCD-RAW', 0, RAW_FILE],
  ['IIRO', 0, RAW_FILE],
  ['IIRS', 0, RAW_FILE],
  ['MMOR', 0, RAW_FILE],
  ['IIU\0', 0, RAW_FILE],
  ['\0MRM', 0, RAW_FILE],
  ['FOVb', 0, RAW_FILE],
  ['GIF8', 0, `a GIF. ${AS_IMAGE}`],
  ['WEBP', 8, `a WebP image. ${AS_IMAGE}`],
  ['jP  \r\n', 4, `JPEG 2000. ${AS_IMAGE}`],
  ['Pf\n', 0, 'a PFM image. Save it as a floating-point TIFF.'],
  ['v/1\x01', 0, 'OpenEXR. Save it as a floating-point TIFF.'],
  ['ftyp', 4, `HEIC, AVIF or video. ${AS_IMAGE}`],
];

/** The error for a kind of file that is known but not read, or undefined for any other. */
function namedRefusal(bytes: Uint8Array): MtfError | undefined {
  const advice = NOT_READ.find(([signature, offset]) => hasSignature(bytes, signature, offset))?.[2];
  return advice === undefined ? undefined : new MtfError('unknown-format', `The file is ${advice}`);
}

/** Refuses a known binary file before it is decoded as text, in which its bytes might pass for digits. */
export function checkNotBinary(bytes: Uint8Array): void {
  const named = namedRefusal(bytes);
  if (named && bytes.subarray(0, 4096).some((byte) => byte < '\t'.charCodeAt(0))) throw named;
}

/** The error for bytes that no format recognises. `expected` lists what would have been; text also has `lines`. */
export function unknownFormat(bytes: Uint8Array, expected: string, lines?: readonly string[]): MtfError {
  const named = namedRefusal(bytes);
  if (named) return named;
  const first = lines?.findIndex((line) => line.trim() !== '');
  if (bytes.length === 0 || first === -1)
    return new MtfError('unknown-format', `The file is empty; expected ${expected}.`);
  const start = lines && first !== undefined ? ` Line ${first + 1} is ${showValue(lines[first])}.` : '';
  return new MtfError('unknown-format', `The file's format is unknown: expected ${expected}.${start}`);
}
