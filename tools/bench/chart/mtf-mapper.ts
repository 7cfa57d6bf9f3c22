import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const TIMEOUT = 300_000;

/**
 * The milliseconds that Frans van den Bergh's MTF Mapper takes to read a linear picture and measure its edges, on all
 * cores, and the MTF50 of each. It writes into `folder`. Undefined where `mtf_mapper` is not on the path.
 */
export function timeMtfMapper(path: string, folder: string): { time: number; mtf50s: number[] } | undefined {
  const results = join(folder, 'edge_mtf_values.txt');
  rmSync(results, { force: true });
  const start = performance.now();
  const { error, status, stderr } = spawnSync('mtf_mapper', [path, folder, '--linear', '--edges'], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIMEOUT,
  });
  const time = performance.now() - start;
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return undefined;
  if (status !== 0 || !existsSync(results)) throw new Error(`mtf_mapper gave no results: ${error?.message ?? stderr}`);
  // A row holds a square's number, the edge's x and y, and then its MTF50 in cy/px.
  const rows = readFileSync(results, 'utf8').match(/^\d.*/gm) ?? [];
  return { time, mtf50s: rows.map((row) => Number(row.split(' ')[3])) };
}
