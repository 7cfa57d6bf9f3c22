import { invalidOption } from '@mtf-kit/core';
import { checkFileSize } from './limits.js';

/** A file's contents: its bytes, or text that is already decoded. */
export type FileContents = Uint8Array | ArrayBuffer | string;

/** A Blob or a File, of a browser or of Node. */
export interface BlobLike {
  name?: string;
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export const isBlob = (value: unknown): value is BlobLike =>
  typeof (value as Partial<BlobLike> | undefined)?.arrayBuffer === 'function';

/** As `toBytes`, for a Blob too. One over the size limit is not loaded. */
export async function loadBytes(contents: unknown, maxBytes: number | undefined): Promise<Uint8Array> {
  if (!isBlob(contents)) return toBytes(contents, maxBytes);
  checkFileSize(contents.size, maxBytes);
  return toBytes(await contents.arrayBuffer(), maxBytes);
}

/** The bytes of a file that is within the size limit. Text becomes UTF-8. */
export function toBytes(contents: unknown, maxBytes: number | undefined): Uint8Array {
  if (typeof contents === 'string') {
    checkFileSize(contents.length, maxBytes);
    return new TextEncoder().encode(contents);
  }
  // By tag, since a buffer from a worker, an iframe or Jest's sandbox fails instanceof.
  const isBuffer = /ArrayBuffer\]$/.test(Object.prototype.toString.call(contents));
  if (!isBuffer && !ArrayBuffer.isView(contents)) {
    throw invalidOption('bytes', contents, 'a Uint8Array or an ArrayBuffer (for a File, await file.arrayBuffer())');
  }
  const bytes = ArrayBuffer.isView(contents)
    ? new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength)
    : new Uint8Array(contents as ArrayBuffer);
  checkFileSize(bytes.length, maxBytes);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Whether the bytes at `offset` are the character codes of `signature`. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return Array.from(signature).every((character, i) => bytes[offset + i] === character.charCodeAt(0));
}

/** A stretch of a binary header as text, one character a byte. */
export function textAt(bytes: Uint8Array, offset: number, length: number): string {
  return Array.from(bytes.subarray(offset, offset + length), (code) => String.fromCharCode(code)).join('');
}
