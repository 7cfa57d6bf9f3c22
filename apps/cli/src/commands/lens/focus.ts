import { bestFocus, MtfError, throughFocus, type Blur, type Curve, type Lens, type Pupil } from '@mtf-kit/core';
import { flagGroup, type Values } from '../../flags/flag.js';
import type { OutputFlags } from '../../flags/output-flags.js';
import { interval, list, positive } from '../../flags/parse.js';
import { curveReport } from '../../report/curve-report.js';
import { roundValues, showFixed, showQuantity } from '../../report/numbers.js';
import type { Report } from '../../report/report.js';
import { convertValue } from '../../report/units.js';
import { throughCamera } from './camera.js';

export const FOCUS_FLAGS = flagGroup('Focus (F is in cy/mm, or in --to-unit)', {
  throughFocus: { value: 'F,...', parse: list(positive), repeatable: true, help: 'add the MTF at F against defocus' },
  bestFocus: { value: 'F', parse: positive, help: 'move the image to where the mean of x and y at F is highest' },
  focusRange: { value: 'FROM,TO', parse: interval, help: 'in µm, for both (default: wide enough to hold the peak)' },
});

type FocusFlags = Values<typeof FOCUS_FLAGS> & OutputFlags & { maxNodes?: number; defocus?: number };

const X_AND_Y = [0, Math.PI / 2];
const MOST_STEPS = 200;

function inCyclesPerMm(frequency: number, flags: OutputFlags): number {
  return convertValue(frequency, flags.toUnit ?? 'cy/mm', 'cy/mm', flags);
}

/** The lens at the focus of --best-focus, and what to say of that. */
export function refocus(lens: Lens, pupil: Pupil, flags: FocusFlags): { lens: Lens; report: Partial<Report> } {
  if (flags.bestFocus === undefined) return { lens, report: {} };
  if (flags.defocus !== undefined)
    throw new MtfError('invalid-option', '--best-focus sets the defocus. Give it or --defocus, not both.');
  const frequency = inCyclesPerMm(flags.bestFocus, flags);
  const { focusRange: range, maxNodes } = flags;
  const { mtf, warnings, ...found } = bestFocus(pupil, { ...lens.focus, frequency, azimuth: X_AND_Y, range, maxNodes });
  // To the nanometre, so that a lens that is in focus says 0.
  const defocus = Number(showFixed(found.defocus));
  const where = `${showFixed(defocus, 2)} µm, where the lens gives ${showFixed(mtf)}`;
  return {
    lens: { ...lens, focus: { ...lens.focus, defocus } },
    report: {
      facts: [['Best focus', `${where} at ${showQuantity(flags.bestFocus, flags.toUnit ?? 'cy/mm')}`]],
      data: { bestFocus: { defocus, mtf } },
      warnings,
    },
  };
}

/** The curves of --through-focus, along x and y. */
export function focusSweeps(lens: Lens, pupil: Pupil, blurs: readonly Blur[], flags: FocusFlags): Partial<Report> {
  const { focusRange, maxNodes, toUnit = 'cy/mm' } = flags;
  if (!flags.throughFocus) {
    if (!focusRange || flags.bestFocus) return {};
    throw new MtfError('missing-option', '--focus-range needs --through-focus or --best-focus, with a frequency.');
  }
  const sweep = (frequency: number, azimuth: number, defocus?: number[]): Curve =>
    throughFocus(pupil, { ...lens.focus, frequency: inCyclesPerMm(frequency, flags), azimuth, defocus, maxNodes });
  // All the curves share one range: that of the lowest frequency, whose peaks are the widest.
  const lowest = Math.min(...flags.throughFocus);
  const ends = focusRange ?? X_AND_Y.flatMap((azimuth) => [...sweep(lowest, azimuth).coords]);
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const planes = [...new Set([...(focusRange ?? []), ...roundValues(from, to, MOST_STEPS)])].sort((a, b) => a - b);
  const curves = flags.throughFocus.flatMap((frequency) =>
    X_AND_Y.map((azimuth) => {
      const curve = throughCamera(sweep(frequency, azimuth, planes), blurs);
      return { ...curve, label: `${showQuantity(frequency, toUnit, 6)}, ${curve.orientation}` };
    }),
  );
  return { ...curveReport({ title: '', curves }, flags), data: {} };
}
