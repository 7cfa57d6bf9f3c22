import { MtfError, type MtfWarning } from '@mtf-kit/core';
import { withRemedy } from '../flags/wording.js';
import { plainText } from '../terminal/plain-text.js';

/** Says something on standard error. */
export function tell(message: string): void {
  process.stderr.write(`${plainText(message)}\n`);
}

/** What went wrong and the flag that would cure it, without the file's name. */
export function describeError(error: unknown): string {
  return error instanceof MtfError
    ? withRemedy({ ...error, message: error.reason })
    : `Unexpected error, which is a fault in mtf-kit: ${String(error)}. Set MTF_KIT_DEBUG=1 to see where.`;
}

/** `input` is the file that was being worked on, for an error that names none. */
export function showError(error: unknown, input?: string): void {
  const file = (error instanceof MtfError && error.file) || input;
  tell(`mtf-kit: ${file === undefined ? '' : `${file}: `}${describeError(error)}`);
  if (process.env.MTF_KIT_DEBUG && error instanceof Error) error.stack?.split('\n').forEach(tell);
}

export function showWarning(warning: MtfWarning, file?: string): void {
  tell(`warning: ${file === undefined ? '' : `${file}: `}${withRemedy(warning)} [${warning.code}]`);
}
