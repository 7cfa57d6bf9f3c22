import type { ReadOptions } from '../options/options.js';
import type { Reading } from '../options/reading.js';
import type { Contents } from '../results/read-result.js';

/** A format, which `Input` holds either as bytes or as text. */
export interface Format<Input> {
  /** Bare numbers may need the options to tell what they are. */
  matches(input: Input, given: ReadOptions): boolean;
  read(input: Input, reading: Reading): Contents | Promise<Contents>;
}
