import { damaged, type Segment } from './segments.js';
import { tidyJpeg } from './tidy.js';

interface Decoder {
  /** Room for the file, in the library's memory. */
  getEncodedBuffer(length: number): Uint8Array;
  decode(): void;
  /** Grey or RGB samples, in the library's memory. */
  getDecodedBuffer(): Uint8ClampedArray;
}

/** Gives the grey or RGB samples of a JPEG. */
export type JpegDecoder = (segments: Segment[]) => Uint8Array;

/** Each call gives a library with a memory of its own. */
type StartLibjpeg = () => Promise<{ JPEGDecoder: new () => Decoder }>;

/**
 * Fetches the function that starts libjpeg-turbo. As it is built, it refers to nothing outside itself, so the React
 * package can hand its text to a worker and needs no copy of its own.
 * @internal
 */
export async function loadLibjpeg(): Promise<StartLibjpeg> {
  return (await import('@cornerstonejs/codec-libjpeg-turbo-8bit/decode')).default as StartLibjpeg;
}

/**
 * Starts libjpeg-turbo, which most other programs decode with. The decoders written in JavaScript round otherwise and repeat
 * colour samples, and a level's difference moves a noisy SFR by more than two programs may disagree.
 * Its memory never shrinks, so each picture starts its own.
 */
export async function startJpegDecoder(): Promise<JpegDecoder> {
  const start = await loadLibjpeg();
  const decoder = new (await start()).JPEGDecoder();
  return (segments) => {
    // Zeros at the end may be data, so they are taken for padding only when the file fails with them.
    for (const unpadded of [false, true]) {
      const file = tidyJpeg(segments, unpadded);
      try {
        decoder.getEncodedBuffer(file.length).set(file);
        decoder.decode();
        return new Uint8Array(decoder.getDecodedBuffer());
      } catch (thrown) {
        // It throws the address of a C++ exception, which tells nothing. A missing name is no fault of the file's.
        if (thrown instanceof ReferenceError) throw thrown;
      }
    }
    throw damaged('its compressed data do not decode');
  };
}
