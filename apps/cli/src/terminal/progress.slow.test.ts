import { PassThrough } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { progressBar } from './progress.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** What a bar for four files, with one done, writes to standard error. */
async function drawn(isTTY: boolean) {
  const stream = Object.assign(new PassThrough({ encoding: 'utf8' }), { isTTY, columns: 80 });
  vi.stubEnv('TERM', 'xterm');
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(stream);
  const progress = await progressBar(4, 'files');
  progress.show(1);
  progress.hide();
  return stream.read() ?? '';
}

test('a terminal gets a bar, which is cleared afterwards', async () => {
  const text = await drawn(true);
  expect(text).toContain('25%  1/4 files');
  expect(text.endsWith('\u001b[2K')).toBe(true);
});

test('a log gets none', async () => {
  expect(await drawn(false)).toBe('');
});
