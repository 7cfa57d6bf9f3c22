import type { Curve } from '@mtf-kit/core';
import type { ReadResult } from '@mtf-kit/io';
import type { Prescription, TracedLens } from '@mtf-kit/rays';
import type { Values } from '../flags/flag.js';
import { DATA_SHEET_FLAGS } from '../flags/input-flags.js';
import type { OutputFlags } from '../flags/output-flags.js';
import { curveDrawings, familyDrawing } from './curve-drawings.js';
import { curveReport } from './curve-report.js';
import { count, showNumber, showQuantity } from './numbers.js';
import { extendReport, type Drawing, type Report } from './report.js';
import { convertValue, inUnit } from './units.js';

type SheetFlags = OutputFlags & Values<typeof DATA_SHEET_FLAGS>;

/**
 * The data sheet of a lens file. All four figures are always drawn, but curves against field and through focus join the
 * tables, the JSON and a check only where a flag asks for them.
 */
export async function prescriptionReport(
  title: string,
  result: ReadResult & { prescription: Prescription },
  given: SheetFlags,
  pick: (curves: Curve[]) => Curve[],
): Promise<Report> {
  const { format, prescription, trace, layout, warnings } = result;
  const lens = (await import('@mtf-kit/rays')).traceLens(prescription, trace);
  const flags = { efl: Math.abs(lens.firstOrder.efl), ...given };
  const inCyclesPerMm = (frequency: number): number => convertValue(frequency, flags.toUnit ?? 'cy/mm', 'cy/mm', flags);
  const againstField = (): Curve[] => lens.againstField({ frequencies: flags.againstField?.map(inCyclesPerMm) });
  const throughFocus = (frequency?: number): Curve[] =>
    lens.throughFocus({ frequency: frequency && inCyclesPerMm(frequency), range: flags.focusRange });

  const asked = {
    field: flags.againstField ? [againstField()] : [],
    focus: flags.throughFocus?.map(throughFocus) ?? [],
  };
  const curves = pick([...result.curves, ...asked.field.flat(), ...asked.focus.flat()]);
  const { maxFrequency = convertValue(lens.plotFrequency, 'cy/mm', flags.toUnit, flags) } = flags;
  const base = curveReport({ title, curves }, { ...flags, maxFrequency });
  const shown = (family: Curve[]): Curve[] => family.map((curve) => inUnit(curve, flags.toUnit, flags));
  const sheetDrawings = (name: string, families: Curve[][], compute: () => Curve[]): Drawing[] =>
    (families.length > 0 ? families : [undefined]).map((family) => ({
      name,
      draw: (plot, heading) => familyDrawing(shown(family ?? compute()), flags).draw(plot, heading),
    }));
  const spectra = base.curves.filter(({ axis }) => axis === 'frequency');
  const drawings: Drawing[] = [
    { name: 'layout', draw: (plot, heading) => plot.plotLayout(layout ?? lens.layout(), { title: heading }) },
    ...(lens.fields.some((field) => field !== 0) ? sheetDrawings('mtf-field', asked.field, againstField) : []),
    ...curveDrawings(spectra, { ...flags, maxFrequency }),
    ...sheetDrawings('mtf-focus', asked.focus, throughFocus),
  ];
  const { efl, fNumber, ...firstOrder } = lens.firstOrder;
  return extendReport(
    {
      ...base,
      efl: Math.abs(efl),
      warnings,
      drawings,
      facts: [['Format', `${format}, ${count(prescription.surfaces.length, 'surface')}`]],
    },
    {
      warnings: base.warnings,
      facts: firstOrderFacts(lens),
      data: { format, efl, fNumber, firstOrder, defocus: lens.defocus, prescription },
    },
  );
}

/** The flags of a data sheet that were given for a file that is no lens. */
export function unusedSheetFlags({ prescription }: ReadResult, flags: SheetFlags): string[] {
  return prescription ? [] : Object.keys(DATA_SHEET_FLAGS).filter((key) => key in flags);
}

function firstOrderFacts({ firstOrder, defocus, cutoff }: TracedLens): [string, string][] {
  const { efl, fNumber, workingFNumber, backFocus, magnification, entrancePupil, exitPupil } = firstOrder;
  const mm = (length: number): string => (Number.isFinite(length) ? showQuantity(length, 'mm', 5) : 'infinite');
  const pupil = ({ diameter, position }: typeof exitPupil, surface: string): string =>
    Number.isFinite(position)
      ? `${mm(diameter)} across, at ${mm(position)} from the ${surface} surface`
      : 'at infinity';
  const working = magnification === 0 ? '' : `, working f/${showNumber(workingFNumber)}`;
  const facts: [string, string | false][] = [
    ['Focal length', mm(efl)],
    ['Aperture', `f/${showNumber(fNumber)}${working}`],
    ['Magnification', magnification !== 0 && showNumber(magnification)],
    ['Back focus', mm(backFocus)],
    ['Entrance pupil', pupil(entrancePupil, 'first')],
    ['Exit pupil', pupil(exitPupil, 'last')],
    ['Image plane', defocus !== 0 && `${showQuantity(defocus, 'um')} from the saved one`],
    ['Cutoff', showQuantity(cutoff, 'cy/mm')],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== false);
}
