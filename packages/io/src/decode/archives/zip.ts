import { hasSignature } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';

const LOCAL_HEADER = 30;
/** Stored and deflated, in PKWARE's APPNOTE.TXT, section 4.4.5. */
const METHODS = [0, 8];
/** Nothing is written to disk, so any name will do. */
const OPTIONS = { useWebWorkers: false, checkCrc32: true, filenameValidation: 'tolerant' } as const;

export interface ZipEntry {
  name: string;
  /** Its contents. `spend` is told their size first, and they are stopped as soon as they grow past that. */
  expand(spend: (size: number) => void): Promise<Uint8Array>;
}

export const isZip = (bytes: Uint8Array): boolean => bytes.length > LOCAL_HEADER && hasSignature(bytes, 'PK\x03\x04');

/** The files of a ZIP archive, in the order of its directory. */
export async function zipEntries(bytes: Uint8Array): Promise<ZipEntry[]> {
  const { ZipReader, ERR_EOCDR_NOT_FOUND } = await import('@zip.js/zip.js/lib/zip-core-reader.js');
  const refuse = (cause: Error): never => {
    if (cause.message === ERR_EOCDR_NOT_FOUND) throw truncatedFile('the directory at the end of the ZIP archive');
    throw invalidFile(`The ZIP archive is damaged (${cause.message}).`);
  };
  const archive = new ZipReader(new Blob([bytes as Uint8Array<ArrayBuffer>]).stream(), OPTIONS);
  const files = (await archive.getEntries().catch(refuse)).filter((entry) => !entry.directory);
  return files.map((file) => ({
    name: file.filename,
    async expand(spend) {
      if (file.encrypted) throw unsupportedFile('The ZIP archive is encrypted. Save it without a password.');
      if (!METHODS.includes(file.compressionMethod)) {
        throw unsupportedFile(
          `The ZIP archive has compression method ${file.compressionMethod}. Save it with deflate.`,
        );
      }
      spend(file.uncompressedSize);
      const contents = new Uint8Array(file.uncompressedSize);
      let length = 0;
      const write = (piece: Uint8Array): void => {
        if (length + piece.length > contents.length) throw new Error('a file is longer than its directory says');
        contents.set(piece, length);
        length += piece.length;
      };
      await file.getData(new WritableStream({ write })).catch(refuse);
      return contents;
    },
  }));
}
