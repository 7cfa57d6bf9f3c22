import { damaged, type Segment } from './segments.js';
import { tidyJpeg } from './tidy.js';

/**
 * Decodes with libjpeg-turbo, as most other programs do. The decoders written in JavaScript round otherwise and repeat
 * colour samples, and a level's difference moves a noisy SFR by more than two programs may disagree.
 */
export async function decodeSamples(segments: Segment[]): Promise<Uint8Array> {
  const { default: start } = await import('@cornerstonejs/codec-libjpeg-turbo-8bit/decode');
  // A library's memory never shrinks, so each picture gets its own.
  const decoder = new (await start()).JPEGDecoder();
  // Zeros at the end may be data, so they are taken for padding only when the file fails with them.
  for (const unpadded of [false, true]) {
    const file = tidyJpeg(segments, unpadded);
    try {
      decoder.getEncodedBuffer(file.length).set(file);
      decoder.decode();
      return new Uint8Array(decoder.getDecodedBuffer());
    } catch {
      // It throws the address of a C++ exception, which tells nothing.
    }
  }
  throw damaged('its compressed data do not decode');
}
