import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../build/projects.js';
import type { Consumer } from './consumer.js';

/** The MTF of a clear circle at half its cutoff. */
export const AT_HALF_CUTOFF: number = 2 / 3 - Math.sqrt(3) / (2 * Math.PI);

const IMPORTS = {
  'mtf-kit/core': 'fourierBackend, Mtf, MtfError, Pupil',
  'mtf-kit/io': 'read, toCsv',
  'mtf-kit/plot': 'plotSlices, toSvg',
  'mtf-kit/react': 'MtfPlot, useMtf',
  'mtf-kit/node': 'computeBatch',
  react: 'createElement',
  'react-dom/server': 'renderToString',
};

const importing = (line: (names: string, from: string) => string): string =>
  Object.entries(IMPORTS)
    .map(([from, names]) => line(names, from))
    .join('\n');
const ESM = importing((names, from) => `import { ${names} } from '${from}';`);
export const CJS: string = importing((names, from) => `const { ${names} } = require('${from}');`);

/** A function that uses every entry. It is both JavaScript and TypeScript. */
export const TOUR: string = `
async function tour() {
  const lens = { pupil: { dia: 10, wavelength: 0.5 }, focus: { efl: 20 } };
  const mtf = Mtf.fromPupil(new Pupil(lens.pupil), lens.focus);
  const { curves } = await read(toCsv(mtf.slices().x));
  const Page = () => createElement(MtfPlot, { data: mtf, loading: useMtf(lens).pending });
  const batch = [];
  for await (const result of computeBatch([lens, lens], { workers: 2 })) batch.push(result.curves[0].values[64]);
  return {
    backend: fourierBackend(),
    halves: [mtf.exactX(500), curves[0].values[64], ...batch],
    drawn: [toSvg(plotSlices(curves)), renderToString(createElement(Page))].map((svg) => svg.includes('<path')),
    sharesCore: await read('').catch((error) => error instanceof MtfError),
  };
}`;

const MISUSES = `
// @ts-expect-error
new Pupil({ dia: '10' });
// @ts-expect-error
read(10);
// @ts-expect-error
toSvg('figure');
// @ts-expect-error
createElement(MtfPlot, { data: 10 });
// @ts-expect-error
computeBatch(10);`;

export function expectTour(json: string): void {
  const { halves, ...rest } = JSON.parse(json) as { halves: number[] };
  expect(rest).toEqual({ backend: 'simd', drawn: [true, true], sharesCore: true });
  expect(halves).toHaveLength(4);
  // Sample 64 of 128 lies at 504 cy/mm.
  for (const half of halves) expect(Math.abs(half - AT_HALF_CUTOFF)).toBeLessThan(0.006);
}

/** The tests that hold however mtf-kit came into a project, which must also have React and its types. */
export function testInstalledPackage(consumer: () => Consumer): void {
  it('has a command that prints curves and writes plots', async () => {
    const command = join(consumer().folder, 'node_modules/.bin/mtf-kit');
    const { curves } = JSON.parse(await consumer().run(command, ['--json', '--out', 'plots'])) as {
      curves: { values: number[] }[];
    };
    expect(curves[0].values[0]).toBe(1);
    expect(
      readdirSync(join(consumer().folder, 'plots')).filter((name) => name.endsWith('.svg')).length,
    ).toBeGreaterThan(1);
  });

  it.each([
    ['import', 'tour.mjs', ESM],
    ['require', 'tour.cjs', CJS],
  ])('runs every entry through %s', async (_, file, imports) => {
    consumer().write({ [file]: `${imports}${TOUR}\ntour().then((seen) => console.log(JSON.stringify(seen)));` });
    // Early releases of Node 20 cannot require an ES module.
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    expectTour(await consumer().run(process.execPath, [...flags, file]));
  });

  it.each([
    ['nodenext', 'nodenext', ['types.mts', 'types.cts']],
    ['bundler', 'esnext', ['types.ts']],
  ])('has types that check, and refuse misuse, under %s resolution', async (moduleResolution, module, files) => {
    const compilerOptions = {
      moduleResolution,
      module,
      target: 'es2022',
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      types: [],
      skipDefaultLibCheck: true,
    };
    consumer().write({
      ...Object.fromEntries(files.map((file) => [file, ESM + TOUR + MISUSES])),
      'tsconfig.json': JSON.stringify({ compilerOptions, files }),
    });
    expect(await consumer().run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')])).toBe('');
  });
}
