import { invalidOption, type Curve } from '@mtf-kit/core';

/** Readers find the columns by name, so a later release may add more but never rename one. */
export const CSV_HEADER =
  'label,coord,value,low,high,axis,unit,orientation,quantity,' +
  'field,field_unit,frequency,frequency_unit,focus,focus_unit,warnings,curve,points';

/** How text starts that a spreadsheet would run as a formula, or whose own apostrophe would be lost on reading. */
export const NEEDS_APOSTROPHE = /^[\s'=+\-@＝＋－＠]/;

/**
 * Writes curves as CSV, one row a point, which `read` gives back equal.
 * Text that a spreadsheet would take for a formula gets an apostrophe in front.
 */
export function toCsv(curves: Curve | readonly Curve[]): string {
  // These have a column only where a curve has them. They stand before the last two, which show a row to be whole.
  const extras = (['role', 'channel'] as const).filter((key) => [curves].flat().some((curve) => curve?.[key]));
  const lines = [CSV_HEADER.replace(',curve,', `,${[...extras, 'curve'].join()},`)];
  [curves].flat().forEach((curve, index) => {
    if (!curve?.coords || curve.coords.length !== curve.values?.length) {
      throw invalidOption(`curves[${index}]`, curve, 'a Curve with as many values as coords');
    }
    const { label, coords, values, band, axis, unit, orientation, quantity, fixed, warnings } = curve;
    const held = [fixed?.field, fixed?.frequency, fixed?.focus].flatMap((entry) => [entry?.value, entry?.unit]);
    const description = [axis, unit, orientation, quantity, ...held];
    // A curve without points still takes a row.
    for (let i = 0; i === 0 || i < coords.length; i++) {
      const point = [coords[i], values[i], band?.low[i], band?.high[i]];
      const notes = i === 0 ? JSON.stringify(warnings) : undefined;
      lines.push(
        [label, ...point, ...description, notes, ...extras.map((key) => curve[key]), index + 1, coords.length]
          .map(toCell)
          .join(),
      );
    }
  });
  return `${lines.join('\n')}\n`;
}

function toCell(value: string | number | undefined): string | number | undefined {
  if (typeof value !== 'string') return value;
  const text = NEEDS_APOSTROPHE.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
