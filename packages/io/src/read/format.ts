import type { Curve, FocusOptions, Mtf, MtfWarning, Psf, Pupil } from '@mtf-kit/core';
import type { ReadOptions } from './options.js';

/** What a file holds. */
export interface ReadResult {
  /** Which format it was: 'zemax-psf', 'trioptics-certificate', 'csv-curves', 'png', ... */
  format: string;
  /** The file's own curves or, from a PSF or a wavefront, the MTF along x and y and then its azimuthal average. */
  curves: Curve[];
  psf?: Psf;
  pupil?: Pupil;
  /** How `pupil` was brought to an image: `Psf.fromPupil(pupil, focus)` gives its PSF. */
  focus?: FocusOptions;
  mtf?: Mtf;
  /** Those of the file, and of everything computed from it. */
  warnings: readonly MtfWarning[];
}

/** A text file, decoded. */
export interface TextFile {
  /** With its line ends as they were saved. */
  raw: string;
  /** With '\n' for every line end. */
  text: string;
  lines: readonly string[];
  /** The start of `text`, enough to recognise a format by. */
  head: string;
}

/** A format, which `Input` holds either as bytes or as text. */
export interface Format<Input> {
  matches(input: Input): boolean;
  read(input: Input, options: ReadOptions): ReadResult | Promise<ReadResult>;
}
