import type { Reading } from '../options/reading.js';
import type { Contents } from '../results/read-result.js';

/** A format, which `Input` holds either as bytes or as text. */
export interface Format<Input> {
  matches(input: Input): boolean;
  read(input: Input, reading: Reading): Contents | Promise<Contents>;
}
