import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../build/projects.js';
import { Consumer } from './consumer.js';

it("the README's example has the right values, and writes both plots", async () => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const consumer = new Consumer();
  onTestFinished(() => consumer.remove());
  consumer.link({ 'mtf-kit': ROOT });
  consumer.write({ 'example.mjs': `${example}console.log(mtf.exactX(125), mtf.exactY(125));` });

  const printed = await consumer.run(process.execPath, ['example.mjs'], { NO_COLOR: '1', FORCE_COLOR: '0' });
  const [x, y] = printed.trim().split('\n')[1].split(' ');
  // By quadrature of the pupil's autocorrelation, in another program.
  expect(Math.abs(x - 0.48995)).toBeLessThan(0.002);
  expect(Math.abs(y - 0.39987)).toBeLessThan(0.002);
  for (const name of ['slices.svg', 'map.svg']) {
    expect(readFileSync(join(consumer.folder, name), 'utf8')).toMatch(/^<svg[^]*<\/svg>\s*$/);
  }
});
