import { MtfError } from '@mtf-kit/core';

/** Asks the worker to run a job for one caller. */
export interface RunRequest {
  caller: number;
  job: string;
  /** The input's fields that differ from the caller's last request, so that a large image crosses only once. */
  changed: object;
  /** The input's other fields. */
  unchanged: string[];
}

/** Tells the worker that a caller has gone, and that its input can be freed. */
export interface ForgetRequest {
  forget: number;
}

/** An error as plain data: cloning one would lose its class and its code. */
export interface Failure {
  name: string;
  message: string;
  code?: string;
}

export type Reply = { caller: number; output: unknown } | { caller: number; failure: Failure };

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  return { name: error.name, message: error.message, code: error instanceof MtfError ? error.code : undefined };
}

export function toError({ name, message, code }: Failure): Error {
  return code === undefined ? Object.assign(new Error(message), { name }) : new MtfError(code, message);
}
