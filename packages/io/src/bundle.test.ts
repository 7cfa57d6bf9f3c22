import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const DECODERS = [
  'bmp-ts',
  'fast-png',
  'fzstd',
  'htmlparser2',
  'libjpeg-turbo',
  'pako',
  'papaparse',
  'postal-mime',
  'read-excel-file',
  'utif2',
  'zip-core-reader',
];

/** The decoders that a page's bundle of these exports holds: those it loads at once, and those it loads at all. */
async function decodersOf(names) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${names} } from '../dist/esm/index.js';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    format: 'esm',
    bundle: true,
    splitting: true,
    outdir: 'unwritten',
    write: false,
    metafile: true,
    tsconfigRaw: {},
  });
  const { outputs } = metafile;
  const reached = (kinds) => {
    const chunks = new Set(Object.keys(outputs).filter((path) => path.endsWith('/stdin.js')));
    for (const chunk of chunks)
      for (const { path, kind } of outputs[chunk].imports) if (kinds.includes(kind)) chunks.add(path);
    const inputs = [...chunks].flatMap((chunk) => Object.keys(outputs[chunk].inputs));
    return DECODERS.filter((name) =>
      inputs.some((path) => path.includes(`node_modules/${name}/`) || path.endsWith(`/${name}.js`)),
    );
  };
  return { atOnce: reached(['import-statement']), atAll: reached(['import-statement', 'dynamic-import']) };
}

it.each([
  ['read', DECODERS],
  ['readImage', ['bmp-ts', 'fast-png', 'fzstd', 'libjpeg-turbo', 'pako', 'utif2', 'zip-core-reader']],
  ['toCsv, toJson, lensToJson, readLens', []],
])('a bundle of %s loads no decoder until a file needs it', async (names, atAll) => {
  expect(await decodersOf(names)).toEqual({ atOnce: [], atAll });
});
