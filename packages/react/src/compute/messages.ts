import { MtfError, type Remedy } from '@mtf-kit/core';

/** Asks the worker to run a job for one caller. */
export interface RunRequest {
  caller: number;
  job: string;
  /** The input's fields that differ from the caller's last request, so that a large image crosses only once. */
  changed: object;
  /** The input's other fields. */
  unchanged: string[];
  hints?: object;
}

/** Tells the worker that a caller has gone, and that its input can be freed. */
export interface ForgetRequest {
  forget: number;
}

/** An error as plain data: cloning one would lose its class, its code and its remedy. */
export interface Failure extends Remedy {
  name: string;
  message: string;
  code?: string;
}

export type Reply = { caller: number; output: unknown } | { caller: number; failure: Failure };

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message } = error;
  if (!(error instanceof MtfError)) return { name, message };
  return { name, message, code: error.code, option: error.option, suggested: error.suggested };
}

export function toError({ name, message, code, ...remedy }: Failure): Error {
  return code === undefined ? Object.assign(new Error(message), { name }) : new MtfError(code, message, remedy);
}
