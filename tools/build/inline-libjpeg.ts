import { transform } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'rolldown';
import type { Format } from './projects.js';

export const LIBJPEG_FILE = 'libjpeg-turbo.js';
const CREDIT =
  '/*! libjpeg-turbo, under the IJG and modified BSD licences, as built by @cornerstonejs/codec-libjpeg-turbo-8bit. This software is based in part on the work of the Independent JPEG Group. */';

/**
 * Puts libjpeg-turbo's JavaScript build in a file of its own in `dir`, and adds its path to `inputs`. Its branch for
 * Node is cut out: it reads no files, but a browser's bundler would fail on `require('fs')`. All of it goes inside one
 * function, whose text is then a whole copy for a worker.
 */
export function inlineLibjpeg(dir: string, format: Format, inputs: string[]): Plugin {
  return {
    name: 'inline-libjpeg',
    async resolveId(id, importer) {
      if (id !== '@cornerstonejs/codec-libjpeg-turbo-8bit/decode' || !importer) return null;
      const path = createRequire(importer).resolve(id);
      const source = readFileSync(path, 'utf8')
        .replace('ENVIRONMENT_IS_NODE=typeof', 'ENVIRONMENT_IS_NODE=false&&typeof')
        .replace(/require\("\w+"\)/g, '{}')
        .replace(/if \(typeof exports === 'object'[^]*/, '');
      const start = `function start() { ${source}; return libjpegturbojs_decode(); }`;
      const { code } = await transform(`${format === 'esm' ? 'export default' : 'module.exports ='} ${start}`, {
        // A page's bundler would point these at variables of its own.
        define: { process: 'undefined', __filename: 'undefined' },
        minifyWhitespace: true,
        banner: CREDIT,
      });
      mkdirSync(dir, { recursive: true });
      writeFileSync(join(dir, LIBJPEG_FILE), code);
      inputs.push(path);
      return { id: `./${LIBJPEG_FILE}`, external: 'absolute' };
    },
  };
}
