import type { Image, PathUnit } from '@mtf-kit/core';

/** What a file's header says of its lens. It is the file's own text, so escape it before showing it. */
export interface Header {
  title?: string;
  /** In µm. */
  wavelengths?: readonly number[];
  /** As the file writes it, since the order of day and month cannot be told. */
  date?: string;
  serialNumber?: string;
}

/** One image of a file, as its header describes it. */
export interface StoredImage {
  width: number;
  height: number;
  /** What the file calls it, such as a variable's name. */
  name?: string;
  /** The sample pitch along x and y in µm, where the file states it. */
  pitch?: [number, number];
  /** Where the file says that its samples are lengths, as a wavefront's are: their unit, and how many of it each stands for. */
  path?: { unit: PathUnit; scale: number };
  /** Whether its samples are stored as floating-point numbers, rather than as counts. */
  isFloat?: boolean;
  header?: Header;
  /** Its channels as images of their own, where the file does not say that they are colours. */
  bands?: StoredImage[];
  decode(): Image | Promise<Image>;
}

/** A format that holds pictures or plain arrays. */
export interface ImageFormat {
  /** The `format` of `read`'s result. */
  name: string;
  matches(bytes: Uint8Array): boolean;
  /** Lists the file's images, one at least, without decoding any. `maxBytes` limits what an archive expands to. */
  list(bytes: Uint8Array, maxBytes: number | undefined): StoredImage[] | Promise<StoredImage[]>;
}
