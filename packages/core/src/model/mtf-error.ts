import type { OptionValue, Remedy } from './remedy.js';

/** What every package throws for bad input. The message names the option, the value given and what would work. */
export class MtfError extends Error implements Remedy {
  override readonly name = 'MtfError';
  /** Stable between releases, unlike the message: 'invalid-option', 'unknown-option', 'limit-exceeded', ... */
  readonly code: string;
  /** The name of the option to give or to change, where one would cure the error. */
  readonly option?: string;
  /** A value for `option` that would do, where one is known. */
  readonly suggested?: OptionValue;

  constructor(code: string, message: string, options?: Remedy & { cause?: unknown }) {
    super(message, options);
    this.code = code;
    this.option = options?.option;
    this.suggested = options?.suggested;
  }
}
