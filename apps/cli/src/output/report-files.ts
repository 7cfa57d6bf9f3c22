import { toCsv, toJson } from '@mtf-kit/io';
import type { Figure } from '@mtf-kit/plot';
import type { OutputFlags } from '../flags/output-flags.js';
import type { Report } from '../report/report.js';
import { plainText } from '../terminal/plain-text.js';

export type Formats = NonNullable<OutputFlags['format']>;

export interface ReportFile {
  /** Of its name, such as 'mtf.svg'. */
  ending: string;
  content: string | Uint8Array;
}

export interface NamedFigure {
  name: string;
  figure: Figure;
}

/** One line. JSON itself leaves some control characters bare, so they are escaped too. */
export function reportJson({ file, pass, header, data, curves, warnings, assumed = [], ignored = [] }: Report): string {
  return `${plainText(toJson({ file, pass, ...data, header, assumed, ignored, curves, warnings }))}\n`;
}

export async function drawFigures({ drawings }: Report, title: string): Promise<NamedFigure[]> {
  const plot = await import('@mtf-kit/plot');
  return drawings.map((drawing) => ({ name: drawing.name, figure: drawing.draw(plot, title) }));
}

/** Figures as SVG that can share a page with those of other reports, given an `idPrefix` for each report. */
export async function inlineFigures(figures: readonly NamedFigure[], idPrefix: string): Promise<string[]> {
  const { toSvg } = await import('@mtf-kit/plot');
  return figures.map(({ figure }, i) => toSvg(figure, { idPrefix: `${idPrefix}-${i}-` }));
}

/** A report in each of the formats. */
export async function reportFiles(
  report: Report,
  figures: readonly NamedFigure[],
  formats: Formats,
): Promise<ReportFile[]> {
  const files: ReportFile[] = [];
  for (const { name, figure } of figures) {
    const svg = (await import('@mtf-kit/plot')).toSvg(figure);
    if (formats.includes('svg')) files.push({ ending: `${name}.svg`, content: svg });
    if (formats.includes('png')) files.push({ ending: `${name}.png`, content: (await import('./png.js')).toPng(svg) });
  }
  if (formats.includes('csv')) files.push({ ending: 'curves.csv', content: toCsv(report.curves) });
  if (formats.includes('json')) files.push({ ending: 'curves.json', content: reportJson(report) });
  return files;
}
