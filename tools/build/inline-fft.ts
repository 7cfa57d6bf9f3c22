import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';

/**
 * Bundles fft.js as an ES module. Left as CommonJS it would double the time that Node takes to import core, could not
 * load in a plain module script, and would stay in a bundle that never transforms anything.
 */
export const inlineFft: Plugin = {
  name: 'inline-fft',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]fft\.js[\\/]lib[\\/]fft\.js$/ }, ({ path }) => ({
      contents: `export default /* @__PURE__ */ (() => { const module = {};\n${readFileSync(path, 'utf8')}\nreturn module.exports; })();`,
    }));
  },
};
