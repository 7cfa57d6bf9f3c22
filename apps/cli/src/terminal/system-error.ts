import { MtfError } from '@mtf-kit/core';
import { getSystemErrorMap } from 'node:util';

/** An error of the operating system in plain words: "Cannot read a.txt: permission denied." */
export function systemError(code: string, attempt: string, cause: unknown, file?: string): MtfError {
  if (cause instanceof MtfError) return cause;
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new MtfError(code, `${attempt}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`, { cause, file });
}
