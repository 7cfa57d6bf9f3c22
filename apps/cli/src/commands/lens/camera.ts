import { cascade, MtfError, type Blur, type Curve, type Lens } from '@mtf-kit/core';
import { flagGroup, type Values } from '../../flags/flag.js';
import type { OutputFlags } from '../../flags/output-flags.js';
import { fraction, positive, range } from '../../flags/parse.js';
import { familyDrawing } from '../../report/curve-drawings.js';
import { curveTables } from '../../report/curve-tables.js';
import type { Drawing, Report } from '../../report/report.js';
import { inUnit } from '../../report/units.js';
import { directedLength } from './parse-terms.js';

export const CAMERA_FLAGS = flagGroup('The rest of the camera (the curves become the total)', {
  pixel: { value: 'UM', parse: positive, help: 'square pixels of this pitch' },
  fillFactor: { value: 'FRACTION', parse: fraction, help: 'the sensitive part of their area (default 1)' },
  olpf: { value: 'UM[@ANGLE]', parse: directedLength, help: 'a low-pass filter: four spots this far apart, or two' },
  jitter: { value: 'UM', parse: range(0), help: 'random motion: its standard deviation' },
  smear: { value: 'UM[@ANGLE]', parse: directedLength, help: 'linear motion (default along x)' },
  atmosphere: { value: 'MM', parse: positive, help: "a long exposure's seeing: Fried's r0 at --wavelength" },
});

export function blursOf(flags: Values<typeof CAMERA_FLAGS>, { focus: { efl } }: Lens, wavelength: number): Blur[] {
  const { pixel, fillFactor, olpf, jitter, smear, atmosphere } = flags;
  if (fillFactor !== undefined && !pixel)
    throw new MtfError('missing-option', '--fill-factor needs --pixel, the pitch in µm.');
  const blurs: (Blur | 0 | undefined)[] = [
    pixel && { type: 'pixel', pitch: pixel, fillFactor },
    olpf && { type: 'olpf', separation: olpf.length, direction: olpf.direction },
    jitter && { type: 'jitter', sigma: jitter },
    smear && { type: 'smear', ...smear },
    atmosphere && { type: 'atmosphere', r0: atmosphere, wavelength, efl },
  ];
  return blurs.filter((blur) => typeof blur === 'object');
}

/** A curve of the lens as the whole camera gives it. */
export function throughCamera(curve: Curve, blurs: readonly Blur[], azimuth?: number): Curve {
  return blurs.length === 0 ? curve : { ...cascade(curve, blurs, { azimuth }).total, label: curve.label };
}

/** Each contribution beside the total, along each of the lens's curves. Only the first gets a table. */
export function budget(lensCurves: readonly Curve[], blurs: readonly Blur[], flags: OutputFlags): Partial<Report> {
  if (blurs.length === 0) return {};
  const budgets = lensCurves.map((curve) => {
    const { parts, total } = cascade({ ...curve, label: 'Lens' }, blurs);
    return { along: curve.label, curves: [...parts, total].map((part) => inUnit(part, flags.toUnit, flags)) };
  });
  const drawings = budgets.map(({ along, curves }): Drawing => {
    const unoriented = curves.map((curve) => ({ ...curve, orientation: undefined }));
    const { draw } = familyDrawing(unoriented, flags, { styles: { Total: { color: 'currentColor', lineWidth: 2.5 } } });
    return { name: `budget-${along}`, draw: (plot, title) => draw(plot, `${title}, along ${along}`) };
  });
  const [{ along, curves }] = budgets;
  const [table] = curveTables(curves, flags);
  return {
    facts: [
      [
        'Camera',
        curves
          .slice(0, -1)
          .map(({ label }) => label)
          .join(' × '),
      ],
    ],
    tables: [{ ...table, caption: `MTF budget along ${along} (${curves[0].unit})` }],
    drawings,
    data: { budget: budgets.flatMap((each) => each.curves) },
  };
}
