import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';

/** The methods of fft.js's forward complex transform. A user's bundler cannot tell that core calls no others. */
const USED_METHODS = ['transform', '_transform4', '_singleTransform2', '_singleTransform4'];
const METHOD = /^FFT\.prototype\.(\w+) = function [^]*?^};$/gm;

/**
 * Bundles fft.js as an ES module. Left as CommonJS it would double the time that Node takes to import core, could not
 * load in a plain module script, and would stay in a bundle that never transforms anything.
 */
export const inlineFft: Plugin = {
  name: 'inline-fft',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]fft\.js[\\/]lib[\\/]fft\.js$/ }, ({ path }) => {
      const used = readFileSync(path, 'utf8').replace(METHOD, (method, name: string) =>
        USED_METHODS.includes(name) ? method : '',
      );
      return {
        contents: `export default /* @__PURE__ */ (() => { const module = {};\n${used}\nreturn module.exports; })();`,
      };
    });
  },
};
