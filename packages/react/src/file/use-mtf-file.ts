import { Mtf, Psf, Pupil } from '@mtf-kit/core';
import type { ReadOptions, ReadResult } from '@mtf-kit/io';
import { useMemo } from 'react';
import { isSameData } from '../compute/plain-data.js';
import type { FileSource, ReadOutput } from './read-job.js';
import { useFileJob } from './use-file-job.js';

/** The options of `read`. They are compared by value, so they can be written anew at each render. */
export interface UseMtfFileOptions extends ReadOptions {
  /** Whether to read in a Web Worker where the page allows one. Default true. */
  worker?: boolean;
}

type Lists = Required<Pick<ReadResult, 'curves' | 'warnings' | 'assumed' | 'ignored'>>;

/** What `read` gives. Until there is a result, and after an error, the lists are empty and the rest is undefined. */
export interface UseMtfFileResult extends Lists, Partial<Omit<ReadResult, keyof Lists>> {
  /** Whether the result for the present file and options is still to come. */
  pending: boolean;
  /** Why the file was refused: an MtfError, with its `code` and any `option` and `suggested` value that would cure it. */
  error: Error | undefined;
}

const NOTHING: Lists = { curves: [], warnings: [], assumed: [], ignored: [] };

/**
 * Reads a file of any format that `read` knows, in a Web Worker. While new options are pending the last result stays,
 * but nothing of one file is ever given for another. With no file the hook is idle; on a server it stays pending.
 */
export function useMtfFile(
  file: FileSource | null | undefined,
  { worker, ...options }: UseMtfFileOptions = {},
): UseMtfFileResult {
  const job = useFileJob('read', file == null ? undefined : { file, options }, worker);
  const { output, error } = isSameData(job.input?.file, file) ? job : { output: undefined, error: undefined };
  const result = useMemo(() => ({ ...NOTHING, ...(output && rebuild(output)), error }), [output, error]);
  const { pending } = job;
  return useMemo(() => ({ ...result, pending }), [result, pending]);
}

function rebuild({ psf, mtf, pupil, ...plain }: ReadOutput): ReadResult {
  return {
    ...plain,
    ...(psf && { psf: new Psf(psf) }),
    ...(mtf && { mtf: Mtf.fromMessage(mtf) }),
    ...(pupil && { pupil: new Pupil(pupil) }),
  };
}
