import { type PupilOptions } from '@mtf-kit/core';
import { read, type ReadOptions, type ReadResult } from '@mtf-kit/io';
import type { Job } from '../compute/job.js';
import { psfParts, type LensOutput } from '../compute/lens-job.js';

/** A file, its bytes or its text. */
export type FileSource = Blob | Uint8Array | ArrayBuffer | string;

/** What `read` gives, with each instance of a class as the options that rebuild it. */
export interface ReadOutput
  extends Omit<ReadResult, 'psf' | 'mtf' | 'pupil'>, Partial<Pick<LensOutput, 'psf' | 'mtf'>> {
  pupil?: PupilOptions;
}

export const readJob: Job<{ file: FileSource; options: ReadOptions }, ReadOutput> = {
  async run({ file, options }) {
    const { psf, mtf, pupil, ...plain } = await read(file, options);
    return { ...plain, psf: psf && psfParts(psf), mtf: mtf?.toMessage(), pupil: pupil?.toData() };
  },
};
