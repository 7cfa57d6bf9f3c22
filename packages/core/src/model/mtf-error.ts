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
  /** The name of the file that it is about, where that is known. The message then begins with it. */
  readonly file?: string;
  /** The message without the file's name. */
  readonly reason: string;

  constructor(code: string, reason: string, options?: Remedy & { cause?: unknown; file?: string }) {
    super(options?.file ? `${options.file}: ${reason}` : reason, options);
    this.file = options?.file;
    this.reason = reason;
    this.code = code;
    this.option = options?.option;
    this.suggested = options?.suggested;
  }
}
