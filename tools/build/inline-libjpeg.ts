import { transform, type Plugin } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const FILE = 'libjpeg-turbo.js';
const CREDIT =
  '/*! libjpeg-turbo, under the IJG and modified BSD licences, as built by @cornerstonejs/codec-libjpeg-turbo-8bit (ISC). This software is based in part on the work of the Independent JPEG Group. */';

/**
 * Puts libjpeg-turbo's JavaScript build in a file beside the bundle, so that `require` too loads it only for a JPEG.
 * Its branch for Node is cut out: it reads no files, but a browser's bundler would fail on `require('fs')`.
 */
export const inlineLibjpeg: Plugin = {
  name: 'inline-libjpeg',
  setup(bundler) {
    const { outdir = '', format } = bundler.initialOptions;
    bundler.onResolve({ filter: /^@cornerstonejs\/codec-libjpeg-turbo-8bit\/decode$/ }, async ({ path, importer }) => {
      const source = readFileSync(createRequire(importer).resolve(path), 'utf8')
        .replace('ENVIRONMENT_IS_NODE=typeof', 'ENVIRONMENT_IS_NODE=false&&typeof')
        .replace(/require\("\w+"\)/g, '{}')
        .replace(/if \(typeof exports === 'object'[^]*/, '');
      const ending = `${format === 'esm' ? 'export default' : 'module.exports ='} libjpegturbojs_decode;`;
      const { code } = await transform(source + ending, { minifyWhitespace: true, banner: CREDIT });
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, FILE), code);
      return { path: `./${FILE}`, external: true };
    });
  },
};
