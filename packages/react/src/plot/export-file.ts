import { checkChoice, checkOptions, checkRange, MtfError, type Grid } from '@mtf-kit/core';
import { toCsv } from '@mtf-kit/io';
import { toSvg, type Figure } from '@mtf-kit/plot';
import { paintSvg } from './paint-svg.js';
import type { ExportFormat, ExportOptions } from './props.js';
import type { PlotWords } from './strings.js';
import type { Drawer, PlotState, Subject } from './use-figure.js';

/** A plot as it is on screen. */
interface Shown {
  drawer: Drawer;
  subject: Subject;
  state: PlotState;
  figure: Figure | undefined;
  words: PlotWords;
  /** The element from which the page's colours are taken. */
  host: Element | null;
}

/** A narrow plot is exported at this many pixels, to be of use in a report. */
const MIN_WIDTH = 480;
/** Of a map's own pixels for each of the figure's. The plot package takes no more. */
const MAX_PIXEL_RATIO = 4;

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

function csvOf(figure: Figure, { drawer, subject, words }: Shown): string {
  if (drawer.curvesOf) return toCsv(drawer.curvesOf(subject.data));
  if (figure.grid && !figure.curves) return gridCsv(figure.grid, cornerOf(figure));
  const shown = figure.curves?.filter(({ hidden }) => !hidden).map(({ curve }) => curve) ?? [];
  if (shown.length === 0) throw new MtfError('export-failed', words.say('allHidden'));
  return toCsv(shown);
}

/** The colours that the page gives curves. Its text and background are left behind, since a file has its theme's. */
function curveColors({ curves = [] }: Figure, host: Element): Record<string, string> {
  const style = getComputedStyle(host);
  const used = curves.flatMap(({ color }) => color.match(/--(?!mtf-text)[\w-]+/g) ?? []);
  const names = ['--mtf-pass', '--mtf-fail', ...used];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name).trim()]));
}

async function rasterize(svg: string, { width, height }: Figure, scale: number): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(scale * width);
  canvas.height = Math.round(scale * height);
  const context = canvas.getContext('2d');
  if (!context) return null;
  context.scale(canvas.width / width, canvas.height / height);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().then(
    () => context.drawImage(image, 0, 0, width, height),
    // A content security policy has forbidden the picture.
    () => paintSvg(context, svg),
  );
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** A plot as a file. A CSV holds a map's grid, or the curves that are not hidden, in the unit shown. */
export async function exportFile(shown: Shown, format: ExportFormat, options: ExportOptions): Promise<Blob> {
  const { drawer, subject, state, words, host } = shown;
  checkChoice('format', format, ['svg', 'png', 'csv']);
  checkOptions('the export options', options, [
    'width',
    'height',
    'fontSize',
    'scale',
    'theme',
    'background',
    'warnings',
  ]);
  if (!shown.figure) throw new MtfError('export-failed', words.say('nothingToExport'));
  const { width = Math.max(MIN_WIDTH, shown.figure.width), height, scale = 2, theme, background } = options;
  const { fontSize = subject.options.fontSize, warnings = subject.options.warnings } = options;
  const pixelRatio = Math.min(MAX_PIXEL_RATIO, Math.max(1, checkRange('scale', scale, 0.1, 16)));
  const figure = drawer.draw(
    subject.data,
    { ...subject.options, fontSize, warnings },
    { ...state, width, height, pixelRatio, legendPage: 0 },
  );
  if (format === 'csv') return new Blob([csvOf(figure, shown)], { type: 'text/csv' });

  const svg = toSvg(figure, { theme, background, variables: host ? curveColors(figure, host) : {} });
  const file = format === 'png' ? await rasterize(svg, figure, scale) : new Blob([svg], { type: 'image/svg+xml' });
  if (!file) throw new MtfError('export-failed', words.say('pngTooLarge'));
  return file;
}
