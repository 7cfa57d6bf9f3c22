import { pathToFileURL } from 'node:url';
import { describe, expect, inject, it } from 'vitest';
import { ROOT } from '../../build/projects.js';
import { testInstalledPackage } from '../installed-package.js';
import { newProject, REACT_18, REACT_19 } from './new-project.js';

describe('installed from a git URL, with React 19', () => {
  testInstalledPackage(newProject([`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`, ...REACT_19]));
});

describe('installed from the tarball, with React 18', () => {
  testInstalledPackage(newProject([inject('tarball'), ...REACT_18]));
});

describe('installed from the tarball alone', () => {
  const project = newProject([inject('tarball')]);

  it('needs no React for the command or the other entries', async () => {
    const script = `for (const entry of ['core', 'rays', 'io', 'plot', 'node']) require('mtf-kit/' + entry);
      console.log(require('node:fs').existsSync('node_modules/react'));`;
    expect(await project().run(process.execPath, ['-e', script])).toBe('false\n');
    expect(await project().run('npx', ['--no-install', 'mtf-kit'])).toContain('MTF50');
  });
});
