import {
  mergeWarnings,
  Mtf,
  Psf,
  Pupil,
  type FocusOptions,
  type Lens,
  type MtfMessage,
  type MtfWarning,
  type PathUnit,
  type PupilOptions,
} from '@mtf-kit/core';
import { useEffect, useMemo, useReducer, useState } from 'react';
import type { JobHost } from './job.js';
import { lensJob, type LensHints, type LensInput, type LensOutput, type WavefrontResult } from './lens-job.js';
import { useJob } from './use-job.js';

/** A lens, and what to compute of it. Options are compared by value, so they can be written anew at each render. */
export interface UseMtfOptions {
  /** The options of `new Pupil`, or a Pupil. */
  pupil: PupilOptions | Pupil;
  /** The options of `Mtf.fromPupil`: `efl` in mm, and any of `defocus`, `spectrum`, `Q` and `precision`. */
  focus: FocusOptions;
  /** Whether to give the PSF too. Default false. */
  psf?: boolean;
  /** Whether to give the pupil's wavefront too: `true` for waves, or its unit. Default false. */
  wavefront?: boolean | PathUnit;
  /** Whether to compute in a Web Worker where the page allows one. Default true. */
  worker?: boolean;
}

export interface UseMtfResult {
  /** The latest MTF. It stays while the next is pending, and is undefined before the first and after an error. */
  mtf: Mtf | undefined;
  /** The PSF that goes with `mtf`, if it was asked for. */
  psf: Psf | undefined;
  /** The wavefront that goes with `mtf`, if it was asked for. It is the pupil's own, without `focus.defocus`. */
  wavefront: WavefrontResult | undefined;
  /** The lens that the result or the error belongs to. While `pending`, that is an earlier one. */
  lens: Lens | undefined;
  /** Whether the result for the present options is still to come. */
  pending: boolean;
  /** Why there is no result: an MtfError, with its `code`, for bad options. */
  error: Error | undefined;
  /**
   * Why `mtf` may be wrong, each with its cure. They cover its whole grid wherever that was computed, and otherwise its x
   * and y slices, which are then all that the page has read.
   */
  warnings: readonly MtfWarning[];
}

/** The worker's script is a second copy of core, which a page need not wait for before it is shown. */
const LENS_HOST: JobHost = {
  source: async () => (await import('./worker-source.generated.js')).WORKER_SOURCE,
  jobs: () => ({ lens: lensJob }),
};

const isPupil = (pupil: unknown): pupil is Pupil => (pupil as Pupil | undefined)?.kind === 'pupil';

/**
 * The MTF of a lens, computed in a Web Worker, or on the main thread where there can be none. While one result is
 * under way, only the newest options wait their turn. With no options the hook is idle; on a server it stays pending.
 */
export function useMtf(options: UseMtfOptions | null | undefined): UseMtfResult {
  const given = options?.pupil;
  const pupil = useMemo(() => (isPupil(given) ? given.toData() : (given as PupilOptions)), [given]);
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  // A grid may be read while another component renders, when state must not be set.
  const [use] = useState(() => new GridUse(() => queueMicrotask(renderAgain)));
  const { input, output, error, pending } = useJob<LensInput, LensOutput>(
    LENS_HOST,
    'lens',
    options ? { ...options, pupil } : undefined,
    options?.worker !== false,
    use.hints,
  );
  const result = useMemo(
    () => ({
      mtf: input && output && use.rebuild(output.mtf, input),
      psf: output?.psf && new Psf(output.psf),
      wavefront: output?.wavefront,
      lens: input && { pupil: input.pupil, focus: input.focus },
      error,
    }),
    [input, output, error, use],
  );
  const sentWarnings = useMemo(() => mergeWarnings((output?.mtf.grid ?? output?.mtf.axes)?.warnings), [output]);
  useEffect(() => {
    if (result.mtf) use.shown();
  }, [result, use]);
  return useMemo(
    () => ({
      ...result,
      get warnings() {
        return result.mtf && use.hints.grid ? result.mtf.warnings : sentWarnings;
      },
      pending,
    }),
    [result, sentWarnings, pending, use],
  );
}

/**
 * Learns whether a page reads the whole grid. The first result has it; if it goes unread, later ones have only the x and
 * y slices. Should the page then read one's grid after all, that is computed on the spot, and later results have theirs.
 */
class GridUse {
  readonly hints: LensHints = {};
  readonly #onLateRead: () => void;

  constructor(onLateRead: () => void) {
    this.#onLateRead = onLateRead;
  }

  rebuild(message: MtfMessage, { pupil, focus }: Lens): Mtf {
    return Mtf.fromMessage(message, () => {
      this.hints.grid = true;
      if (!message.grid) this.#onLateRead();
      return message.grid ?? Mtf.fromPupil(new Pupil(pupil), focus);
    });
  }

  shown(): void {
    this.hints.grid ??= false;
  }
}
