import { checkChoice, MtfError, type Grid } from '@mtf-kit/core';
import { toCsv } from '@mtf-kit/io';
import { toSvg, type Figure } from '@mtf-kit/plot';
import type { ExportFormat } from './props.js';

/** Pixels of a PNG for each of the figure's. */
export const EXPORT_SCALE = 2;

/** A grid with its axes, and its top row first as on screen. */
function gridCsv({ data, x, y }: Grid): string {
  const rows = Array.from(y, (coord, row) => `${coord},${data.subarray(row * x.length, (row + 1) * x.length).join()}`);
  return `${[`,${x.join()}`, ...rows.reverse()].join('\r\n')}\r\n`;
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
export async function exportFile(figure: Figure | undefined, format: ExportFormat): Promise<Blob> {
  checkChoice('format', format, ['svg', 'png', 'csv']);
  if (!figure) throw new MtfError('export-failed', 'There is no plot to export.');
  if (format === 'svg') return new Blob([toSvg(figure)], { type: 'image/svg+xml' });
  if (format === 'png') return rasterize(toSvg(figure), figure);
  const shown = figure.curves?.filter(({ hidden }) => !hidden).map(({ curve }) => curve) ?? [];
  if (!figure.grid && shown.length === 0)
    throw new MtfError('export-failed', 'Every curve is hidden: show one to export it.');
  return new Blob([figure.grid ? gridCsv(figure.grid) : toCsv(shown)], { type: 'text/csv' });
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
