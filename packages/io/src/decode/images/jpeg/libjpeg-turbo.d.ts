declare module '@cornerstonejs/codec-libjpeg-turbo-8bit/decode' {
  interface Decoder {
    /** Room for the file, in the library's memory. */
    getEncodedBuffer(length: number): Uint8Array;
    decode(): void;
    /** Grey or RGB samples, in the library's memory. */
    getDecodedBuffer(): Uint8ClampedArray;
  }

  /** Each call gives a library with a memory of its own. */
  export default function start(): Promise<{ JPEGDecoder: new () => Decoder }>;
}
