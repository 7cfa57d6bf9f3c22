import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { AT_HALF_CUTOFF, CJS, expectTour, TOUR } from '../installed-package.js';
import { newProject, REACT_19 } from './new-project.js';

const SAVE = "const save = (name, seen) => require('node:fs').writeFileSync(name, JSON.stringify(seen));";

const IN_JSDOM = `
const { act, createElement } = require('react');
const { createRoot } = require('react-dom/client');
const { read } = require('mtf-kit/io');
const { plot2d, toSvg } = require('mtf-kit/plot');
const { MtfPlot, useMtf } = require('mtf-kit/react');

test('a dashboard', async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const logged = jest.spyOn(console, 'error');
  let mtf;
  function Page() {
    mtf = useMtf({ pupil: { dia: 10, wavelength: 0.5 }, focus: { efl: 20 } }).mtf;
    return [createElement(MtfPlot, { key: 1, data: mtf }), createElement(MtfPlot, { key: 2, data: mtf, kind: 'map' })];
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  act(() => root.render(createElement(Page)));
  while (!mtf) await act(() => new Promise((resolve) => setTimeout(resolve, 10)));
  const drawn = [!!document.querySelector('svg path'), !!document.querySelector('svg image'), toSvg(plot2d(mtf)).includes('<image')];
  // Jest's jsdom lacks these two, which only read needs.
  const { TextDecoder, TextEncoder } = require('node:util');
  Object.assign(globalThis, { TextDecoder, TextEncoder });
  save('jsdom.json', {
    half: mtf.exactX(500),
    drawn,
    read: [...(await read('Frequency (cy/mm),MTF\\n0,1\\n10,0.9\\n20,0.7')).curves[0].values],
    errors: logged.mock.calls.map(String),
  });
  act(() => root.unmount());
});`;

describe('under Jest, with no configuration', () => {
  const project = newProject([inject('tarball'), ...REACT_19, 'jest@30.5.2', 'jest-environment-jsdom@30.5.2']);

  async function jest(environment: string, test: string): Promise<string> {
    project().write({ [`${environment}.test.js`]: `${SAVE}\n${test}` });
    await project().run('npx', [
      '--no-install',
      'jest',
      `--env=${environment}`,
      '--testTimeout=120000',
      `${environment}.test.js`,
    ]);
    return readFileSync(join(project().folder, `${environment}.json`), 'utf8');
  }

  it('runs every entry in the node environment', async () => {
    expectTour(await jest('node', `${CJS}${TOUR}\ntest('the tour', async () => save('node.json', await tour()));`));
  });

  it('computes, draws and reads in jsdom, which has no Worker', async () => {
    expect(JSON.parse(await jest('jsdom', IN_JSDOM))).toEqual({
      half: expect.closeTo(AT_HALF_CUTOFF, 2),
      drawn: [true, true, true],
      read: [1, 0.9, 0.7],
      errors: [],
    });
  });
});
