import { build } from 'esbuild';
import { chmodSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../build/projects.js';
import { Consumer } from './consumer.js';
import { testInstalledPackage } from './installed-package.js';
import { manifestOf } from './manifests.js';

// Links to the declared dependencies stand in for the registry. `npm run test:install` does the real thing.
describe('the tarball, unpacked outside the checkout', () => {
  let consumer, installed;
  beforeAll(async () => {
    consumer = new Consumer();
    installed = join(consumer.folder, 'node_modules/mtf-kit');
    mkdirSync(installed, { recursive: true });
    await consumer.run('tar', ['-xzf', await consumer.packBuilt(), '-C', installed, '--strip-components=1']);

    const { dependencies, bin } = manifestOf('.');
    for (const name of [...Object.keys(dependencies), 'react', 'react-dom', '@types/react', '@types/react-dom']) {
      consumer.link({ [name]: join(ROOT, 'node_modules', name) });
    }
    chmodSync(join(installed, bin['mtf-kit']), 0o755);
    consumer.link({ '.bin/mtf-kit': join(installed, bin['mtf-kit']) });
  });
  afterAll(() => consumer?.remove());

  testInstalledPackage(() => consumer);

  const files = () => readdirSync(installed, { recursive: true });
  const text = (file) => readFileSync(join(installed, file), 'utf8');

  it('holds the licence, the manual and the built code, and no tests or sources', () => {
    expect(files()).toEqual(expect.arrayContaining(['LICENSE', 'docs/reference/codes.md']));
    expect(files().filter((file) => /\.(test|fixture)\.|(?<!\.d)\.tsx?$/.test(file))).toEqual([]);
  });

  it.each([
    ['import', "const { Pupil } = await import('mtf-kit/core');", 'module'],
    ['require', "const { Pupil } = require('mtf-kit/core');", 'commonjs'],
  ])('has source maps that lead an error to its TypeScript, under %s', async (_, load, type) => {
    const script = `${load} try { new Pupil({ dia: -1 }); } catch ({ stack }) { console.log(stack); }`;
    const stack = await consumer.run(process.execPath, ['--enable-source-maps', `--input-type=${type}`, '-e', script]);
    expect(stack).toMatch(/src.pupil.pupil\.ts:\d+/);
  });

  it('holds libjpeg-turbo once for each format: CommonJS, ES modules and the single file', () => {
    const copies = files().filter((file) => /\.(js|map)$/.test(file) && text(file).includes('libjpegturbojs_decode'));
    expect(copies.sort()).toEqual([
      'dist/browser/mtf-kit.js',
      'dist/io/cjs/libjpeg-turbo.js',
      'dist/io/esm/libjpeg-turbo.js',
    ]);
  });

  it('has the licence of every package whose code a source map shows to be bundled', () => {
    const sources = files().flatMap((file) => (file.endsWith('.map') ? JSON.parse(text(file)).sources : []));
    const bundled = sources.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
    expect(bundled).toContain('fft.js');
    expect([...new Set(bundled)].filter((name) => !noticeOf(name))).toEqual([]);
  });

  it('has the licence of every package that the workers hold', async () => {
    const { metafile } = await build({
      stdin: { contents: "export * from 'mtf-kit/io'; export * from 'mtf-kit/rays';", resolveDir: consumer.folder },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const names = Object.keys(inputs).flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
    expect(names).toContain('fast-png');
    expect([...new Set(names)].filter((name) => name !== 'mtf-kit' && !noticeOf(name))).toEqual([]);
  });

  it.each([
    ['@cornerstonejs/codec-libjpeg-turbo-8bit', 'based in part on the work of the Independent JPEG Group'],
    ['@cornerstonejs/codec-libjpeg-turbo-8bit', 'Redistributions in binary form must reproduce'],
    ['@cornerstonejs/codec-libjpeg-turbo-8bit', 'Permission is hereby granted, free of charge'],
    ['d3-scale-chromatic', 'Cynthia Brewer, Mark Harrower'],
  ])("has, in %s's notice, '%s'", (name, words) => {
    expect(noticeOf(name)).toContain(words);
  });

  /** The part of the notices that is headed by a package's name, if it holds a licence's terms. */
  function noticeOf(name) {
    const notices = text('dist/THIRD-PARTY-LICENSES.txt').split(/\n\n={80}\n\n/);
    return notices.find((notice) => notice.startsWith(`${name}\n`) && /warrant/i.test(notice));
  }
});
