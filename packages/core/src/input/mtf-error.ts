/** What every package throws for bad input. The message names the option, the value given and what would work. */
export class MtfError extends Error {
  override readonly name = 'MtfError';
  /** Stable between releases, unlike the message: 'invalid-option', 'unknown-option', 'limit-exceeded', ... */
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
