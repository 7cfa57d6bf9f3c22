import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../testing/chromium.js';
import { watchPage } from '../../testing/watch-page.js';
import { USER_ENVIRONMENT, type Consumer } from '../consumer.js';
import { AT_HALF_CUTOFF } from '../installed-package.js';

/** A component that computes, plots and reads, with a button that doubles its focal length. */
export const LENS_JSX = `'use client';
import { read, toCsv } from 'mtf-kit/io';
import { MtfPlot, useMtf } from 'mtf-kit/react';
import { useEffect, useState } from 'react';

export function Lens() {
  const [efl, setEfl] = useState(20);
  const [curves, setCurves] = useState([]);
  const { mtf, pending, error } = useMtf({ pupil: { dia: 10, wavelength: 0.5 }, focus: { efl } });
  useEffect(() => void (mtf && read(toCsv(mtf.slices().x)).then((file) => setCurves(file.curves))), [mtf]);
  return (
    <div id="lens" data-cutoff={mtf?.cutoff} data-half={mtf?.exactX(mtf.cutoff / 2)} data-read={curves.length}>
      <button onClick={() => setEfl(2 * efl)}>Longer</button>
      <MtfPlot data={mtf} loading={pending} error={error} height={300} />
      <MtfPlot data={mtf} kind="map" height={300} />
    </div>
  );
}`;

/** Runs a server that a project has installed, until the test ends, and gives the loopback address that it prints. */
export function startServer(project: Consumer, program: string, args: string[]): Promise<string> {
  const server = spawn(join(project.folder, 'node_modules/.bin', program), args, {
    cwd: project.folder,
    env: USER_ENVIRONMENT,
  });
  const ended = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await ended;
  });
  return new Promise((resolve, reject) => {
    let printed = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk: Buffer) => {
        printed += stripVTControlCharacters(String(chunk));
        const address = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(printed);
        if (address) resolve(address[1]);
      });
    }
    ended.then(() => reject(new Error(`${program} ended:\n${printed}`)), reject);
  });
}

/** Opens a page that shows `Lens`, and expects right numbers from a worker, both plots and a clean console. */
export async function expectLiveLens(url: string): Promise<void> {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const faults = await watchPage(page, url);
  await page.goto(url);
  await page.waitForSelector('#lens[data-cutoff="1000"][data-read="1"]');
  await page.getByRole('button', { name: 'Longer' }).click();
  const lens = await page.waitForSelector('#lens[data-cutoff="500"]');

  expect(Number(await lens.getAttribute('data-half'))).toBeCloseTo(AT_HALF_CUTOFF, 2);
  for (const mark of ['path', 'image']) expect(await page.locator(`#lens svg ${mark}`).count()).toBeGreaterThan(0);
  expect(page.workers().map((worker) => worker.url().split(':')[0])).toEqual(['blob']);
  expect(faults).toEqual([]);
}
