import { checkChoice, MtfError, type Grid } from '@mtf-kit/core';
import { toCsv } from '@mtf-kit/io';
import { toSvg, type Figure } from '@mtf-kit/plot';
import type { ExportFormat } from './props.js';

/** Pixels of a PNG for each of the figure's. */
export const EXPORT_SCALE = 2;

/** The unit of a map's axes, by which a reader knows a PSF from an MTF. A wavefront says what it is as well. */
function cornerOf({ plane, grid }: Figure): string {
  const { name, unit = '' } = plane?.x ?? {};
  // Nothing is left that could end the cell or start a formula.
  return (name === 'pupil' ? `${grid?.label} over the pupil in ${unit}` : unit).replace(/^\P{L}+|[,;"\p{Cc}]/gu, '');
}

/** A grid with its axes, its top row first as on screen, and empty cells where it is blank. */
function gridCsv({ data, x, y }: Grid, corner: string): string {
  const rows = Array.from(y, (coord, row) => `${coord},${data.subarray(row * x.length, (row + 1) * x.length).join()}`);
  return `${[`${corner},${x.join()}`, ...rows.reverse()].join('\n')}\n`.replaceAll('NaN', '');
}

function csvOf(figure: Figure): string {
  if (figure.grid && !figure.curves) return gridCsv(figure.grid, cornerOf(figure));
  const shown = figure.curves?.filter(({ hidden }) => !hidden).map(({ curve }) => curve) ?? [];
  if (shown.length === 0) throw new MtfError('export-failed', 'Every curve is hidden: show one to export it.');
  return toCsv(shown);
}

/** The colours that the page gives curves. Its text and background are left behind, since a file goes on white. */
function curveColors({ curves = [] }: Figure, host: Element): Record<string, string> {
  const style = getComputedStyle(host);
  const used = curves.flatMap(({ color }) => color.match(/--(?!mtf-text)[\w-]+/g) ?? []);
  const names = ['--mtf-pass', '--mtf-fail', ...used];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name).trim()]));
}

async function rasterize(svg: string, { width, height }: Figure): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = EXPORT_SCALE * width;
  canvas.height = EXPORT_SCALE * height;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!file) throw new MtfError('export-failed', 'The browser could not make a PNG this large. Export SVG instead.');
  return file;
}

/** A figure as a file. A CSV holds a map's grid, or the curves that are not hidden, in the unit shown. */
export async function exportFile(
  figure: Figure | undefined,
  format: ExportFormat,
  host: Element | null,
): Promise<Blob> {
  checkChoice('format', format, ['svg', 'png', 'csv']);
  if (!figure) throw new MtfError('export-failed', 'There is no plot to export.');
  if (format !== 'csv') {
    const svg = toSvg(figure, { variables: host ? curveColors(figure, host) : {} });
    return format === 'png' ? rasterize(svg, figure) : new Blob([svg], { type: 'image/svg+xml' });
  }
  return new Blob([csvOf(figure)], { type: 'text/csv' });
}

/** Hands a file to the browser to save. */
export function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  // Safari reads the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
