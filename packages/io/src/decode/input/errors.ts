import { MtfError, type Remedy } from '@mtf-kit/core';

function fileError(code: string, message: string, line?: number, remedy?: Remedy): MtfError {
  return new MtfError(code, line === undefined ? message : `Line ${line}: ${message}`, remedy);
}

/** The file breaks the rules of its format. */
export function invalidFile(message: string, line?: number): MtfError {
  return fileError('invalid-file', message, line);
}

/** The file ends before all that it promised. */
export function truncatedFile(expected: string, line?: number): MtfError {
  return fileError('truncated-file', `The file is truncated: expected ${expected}.`, line);
}

/** The file is sound, but holds something that gives no MTF. */
export function unsupportedFile(message: string, line?: number, remedy?: Remedy): MtfError {
  return fileError('unsupported-file', message, line, remedy);
}

/** The file can be read in two ways, and only its owner knows which. */
export function ambiguousFile(message: string, line?: number, remedy?: Remedy): MtfError {
  return fileError('ambiguous-file', message, line, remedy);
}

/** The file does not state `what`, which `option` supplies. */
export function missingOption(what: string, option: string, form: string): MtfError {
  return new MtfError('missing-option', `The file does not state ${what}. Give ${option}, ${form}.`, { option });
}

/** An error with the file's name in front, where there is one. */
export function withFileName(error: unknown, name: string | undefined): unknown {
  if (!name || !(error instanceof Error) || error.name !== 'MtfError') return error;
  const { code, reason, cause, option, suggested } = error as MtfError;
  return new MtfError(code, reason, { cause, option, suggested, file: name });
}

/** Runs a library's decoder, and turns whatever it throws into an MtfError. */
export function decodeOrRefuse<T>(format: string, decode: () => T): T {
  try {
    return decode();
  } catch (cause) {
    if (cause instanceof MtfError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new MtfError('invalid-file', `The ${format} is damaged (${reason}). Export it again.`, { cause });
  }
}
