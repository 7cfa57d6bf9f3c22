import { MtfError } from '@mtf-kit/core';

/** An option as an error names it, with the command's flag: `fNumber (--f-number)`. */
export function optionAndFlag(option: string): string {
  return `${option} (--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)})`;
}

function fileError(code: string, message: string, line?: number): MtfError {
  return new MtfError(code, line === undefined ? message : `Line ${line}: ${message}`);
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
export function unsupportedFile(message: string, line?: number): MtfError {
  return fileError('unsupported-file', message, line);
}

/** The file can be read in two ways, and only its owner knows which. */
export function ambiguousFile(message: string, line?: number): MtfError {
  return fileError('ambiguous-file', message, line);
}

/** The file does not state `what`, which `option` supplies. */
export function missingOption(what: string, option: string, form: string): MtfError {
  return fileError('missing-option', `The file does not state ${what}. Give ${optionAndFlag(option)}, ${form}.`);
}

/** An error with the file's name in front, where there is one. */
export function withFileName(error: unknown, name: string | undefined): unknown {
  if (!name || !(error instanceof Error) || error.name !== 'MtfError') return error;
  return new MtfError((error as MtfError).code, `${name}: ${error.message}`, { cause: error.cause });
}

/** Runs a library's decoder, and turns whatever it throws into an MtfError. */
export function decodeOrRefuse<T>(format: string, decode: () => T): T {
  try {
    return decode();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new MtfError('invalid-file', `The ${format} is damaged (${reason}). Export it again.`, { cause });
  }
}
