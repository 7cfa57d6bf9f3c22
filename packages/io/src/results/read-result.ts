import type { Assumption, ChartSfr, Curve, EdgeSfr, FocusOptions, Mtf, MtfWarning, Psf, Pupil } from '@mtf-kit/core';
import type { LensLayout, Prescription, TraceOptions } from '@mtf-kit/rays';
import type { Header } from '../decode/input/image-format.js';

export type { Header };

/** What was measured in a photograph of slanted edges. */
export interface Photograph {
  /** In pixels. */
  width: number;
  height: number;
  edges: readonly EdgeSfr[];
  /** The search of the whole picture. There is none when `roi` names the region. */
  chart?: ChartSfr;
}

/** What a format finds in a file. */
export interface Contents {
  /** Which format it was: 'zemax-psf', 'trioptics-certificate', 'csv-curves', 'png', ... */
  format: string;
  /** The file's own curves or, from a PSF or a wavefront, the MTF along x and y and then its azimuthal average. */
  curves: Curve[];
  psf?: Psf;
  pupil?: Pupil;
  /** How `pupil` was brought to an image: `Psf.fromPupil(pupil, focus)` gives its PSF. */
  focus?: FocusOptions;
  mtf?: Mtf;
  photograph?: Photograph;
  /** Of a lens file, in mm and µm, with its glasses looked up. */
  prescription?: Prescription;
  /** How `prescription` was traced: `traceLens(prescription, trace)` gives its other curves, wavefronts and PSFs. */
  trace?: TraceOptions;
  /** A lens file's focal length in mm, and its f-number. */
  efl?: number;
  fNumber?: number;
  /** A lens file's cross-section, for `plotLayout`. */
  layout?: LensLayout;
  header?: Header;
  /** Those of the file, and of everything computed from it. */
  warnings: readonly MtfWarning[];
}

/** What a file holds, and what became of the options. */
export interface ReadResult extends Contents {
  /** What was chosen for want of an option, and could change the numbers. */
  assumed: readonly Assumption[];
  /** The names of the options that were given and had no use. */
  ignored: readonly string[];
}
