import { MtfError, type MtfWarning } from '@mtf-kit/core';
import { withRemedy } from '../flags/wording.js';
import { plainText } from '../terminal/plain-text.js';

/** Says something on standard error. */
export function tell(message: string): void {
  process.stderr.write(`${plainText(message)}\n`);
}

/** An error's message, with the file that it is about in front. */
export function describeError(error: unknown, file?: string): string {
  const message =
    error instanceof MtfError
      ? withRemedy(error)
      : `Unexpected error, which is a fault in mtf-kit: ${String(error)}. Set MTF_KIT_DEBUG=1 to see where.`;
  return file === undefined || message.startsWith(`${file}: `) ? message : `${file}: ${message}`;
}

export function showError(error: unknown, file?: string): void {
  tell(`mtf-kit: ${describeError(error, file)}`);
  if (process.env.MTF_KIT_DEBUG && error instanceof Error) error.stack?.split('\n').forEach(tell);
}

export function showWarning(warning: MtfWarning, file?: string): void {
  tell(`warning: ${file === undefined ? '' : `${file}: `}${withRemedy(warning)} [${warning.code}]`);
}
