import type { Blur, Lens, Pupil } from '@mtf-kit/core';
import type { OutputFlags } from '../../flags/output-flags.js';

/** A lens with the rest of its camera. */
export interface System {
  title: string;
  lens: Lens;
  pupil: Pupil;
  blurs: readonly Blur[];
  /** In cy/mm, when the camera has pixels. */
  nyquist?: number;
}

/** What either method of computing its MTF takes. */
export type MethodFlags = OutputFlags & { azimuth?: number[]; encircled?: number[]; maxNodes?: number };
