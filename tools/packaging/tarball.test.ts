import { chmodSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

    const link = (target, name) => {
      const path = join(consumer.folder, 'node_modules', name);
      mkdirSync(dirname(path), { recursive: true });
      symlinkSync(target, path);
    };
    const { dependencies, bin } = manifestOf('.');
    for (const name of [...Object.keys(dependencies), 'react', 'react-dom', '@types/react', '@types/react-dom']) {
      link(join(ROOT, 'node_modules', name), name);
    }
    chmodSync(join(installed, bin['mtf-kit']), 0o755);
    link(join(installed, bin['mtf-kit']), '.bin/mtf-kit');
  });
  afterAll(() => consumer?.remove());

  testInstalledPackage(() => consumer);

  it('holds the licence and the built code, and no tests or sources', () => {
    const files = readdirSync(installed, { recursive: true });
    expect(files).toContain('LICENSE');
    expect(files.filter((file) => /\.(test|fixture)\.|(?<!\.d)\.tsx?$/.test(file))).toEqual([]);
  });
});
