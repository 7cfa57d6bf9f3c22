import { checkChoice, MtfError } from '@mtf-kit/core';
import type { PAPER_SIZES, PrintableChartOptions } from '@mtf-kit/plot';
import { join } from 'node:path';
import { flagGroup } from '../flags/flag.js';
import { positive, range, text } from '../flags/parse.js';
import { DEFAULT_FOLDER, Output } from '../output/output.js';
import { defineCommand } from './command.js';

/** Listed here too, so that the help does not load the plots. */
const PAPERS: readonly (keyof typeof PAPER_SIZES)[] = ['a4', 'a3', 'a2', 'a1', 'a0', 'letter', 'tabloid'];

function paper(given: string, flag: string): PrintableChartOptions['paper'] {
  const sides = /^([\d.]+)[x×]([\d.]+)(?:mm)?$/i.exec(given);
  return sides ? [positive(sides[1], flag), positive(sides[2], flag)] : checkChoice(flag, given.toLowerCase(), PAPERS);
}

export const chart = defineCommand({
  name: 'chart',
  operands: '[NAME.svg]',
  summary: 'a test chart to print, as SVG',
  description:
    'Writes a chart of slanted squares at its true size, by default as chart.svg in --out. Print it on matte paper, photograph it so that it fills the frame, and measure the photograph with mtf-kit edge.',
  examples: [
    ['chart', 'on A3, with a contrast of 4 to 1'],
    ['chart wide.svg --paper 1600x900', 'for a 16:9 camera, 1.6 m wide'],
  ],
  flags: flagGroup('Chart', {
    paper: { value: 'SIZE', parse: paper, help: `${PAPERS.join(', ')}, or WIDTHxHEIGHT in mm (default a3)` },
    contrast: { value: 'RATIO', parse: range(2, 20), help: "the paper's reflectance over the squares' (default 4)" },
    out: { value: 'DIR', parse: text, help: 'where chart.svg goes (default ./mtf-out)' },
  }),

  async run(operands, { out, ...options }) {
    const [path = join(out ?? DEFAULT_FOLDER, 'chart.svg'), ...others] = operands;
    if (others.length > 0 || !/\.svg$/i.test(path)) {
      const message = 'mtf-kit chart writes one .svg file. To measure a photograph of a chart, use mtf-kit edge.';
      throw new MtfError('invalid-option', message);
    }
    if (operands.length > 0 && out !== undefined) throw new MtfError('invalid-option', 'Give either a name or --out.');
    const output = new Output({ format: ['none'] }, []);
    const { printableChart } = await import('@mtf-kit/plot');
    await output.write(output.names.claim(path, 'the chart'), printableChart(options));
    return output.finish();
  },
});
