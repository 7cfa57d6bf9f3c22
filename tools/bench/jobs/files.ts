// How the time and memory of `read`, any MTF included, grow from a usual file to one of ten times the size.
import { read } from '@mtf-kit/io';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EXPORTS } from '../files/exports.js';
import { inFreshProcess } from '../fresh-process.js';
import { figure, median, printTable } from '../report.js';

const ROUNDS = 3;
/** The smallest file only loads the reader. */
const SCALES = { warmUp: 1 / 21, usual: 1, large: 10 };
/** Without `pad`, a small PSF would be padded and a large one not. */
const OPTIONS = { pitch: 0.25, fNumber: 4, pad: 1, wavelength: 0.55, unit: 'cy/mm' };

interface Cost {
  milliseconds: number;
  megabytes: number;
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'mtf-kit-bench-'));
  const rows = [['Format', 'large file (MB)', 'time (ms)', 'memory (MB)', 'size ratio', 'time ratio', 'memory ratio']];
  try {
    for (const [name, [count, write]] of Object.entries(EXPORTS)) {
      const [warmUp, ...paths] = Object.entries(SCALES).map(([size, scale]) => {
        writeFileSync(join(folder, size), write(count * scale));
        return join(folder, size);
      });
      const [usualSize, largeSize] = paths.map((path) => statSync(path).size / 2 ** 20);
      const [usual, large] = paths.map((path) => medianCost(warmUp, path));
      const ratios = [
        largeSize / usualSize,
        large.milliseconds / usual.milliseconds,
        large.megabytes / usual.megabytes,
      ];
      rows.push([name, ...[largeSize, large.milliseconds, large.megabytes, ...ratios].map(figure)]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(rows);
  console.log(
    '\nRatios are of the large file to the usual one. Time is processor time. Memory is the peak above the process before the read.',
  );
}

/** Each round has a process of its own, so that the peak is its own. */
function medianCost(warmUp: string, path: string): Cost {
  // A young heap of fixed size keeps garbage that was not yet collected from counting as growth.
  const args = [...process.execArgv, '--max-semi-space-size=2', fileURLToPath(import.meta.url), warmUp, path];
  const rounds = Array.from({ length: ROUNDS }, () => inFreshProcess<Cost>(args));
  return {
    milliseconds: median(rounds.map(({ milliseconds }) => milliseconds)),
    megabytes: median(rounds.map(({ megabytes }) => megabytes)),
  };
}

async function costOnce(warmUp: string, path: string): Promise<Cost> {
  await read(readFileSync(warmUp), OPTIONS);
  const [idle, start] = [process.memoryUsage.rss(), process.cpuUsage()];
  const { curves } = await read(readFileSync(path), OPTIONS);
  const { user, system } = process.cpuUsage(start);
  const milliseconds = (user + system) / 1000;
  if (!curves.every(({ axis, values }) => axis === 'position' || values[0] === 1))
    throw new Error(`A curve of ${path} does not start at 1.`);
  return { milliseconds, megabytes: (1024 * process.resourceUsage().maxRSS - idle) / 2 ** 20 };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(await costOnce(process.argv[2], process.argv[3])));
}
