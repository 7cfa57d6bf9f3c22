import { figure, median, printTable } from '../report.js';
import { nextWavefronts } from '../speed/wavefronts.js';
import { takeTurn } from '../speed/workloads.js';

const SAMPLES = [128, 256, 512, 1024, 2048];
const TURNS = 7;

/** How the time of a full MTF grows, against N² log N for a padded side of N. */
export async function run(): Promise<void> {
  const times = SAMPLES.map((size) => {
    const turn = (): number =>
      takeTurn({
        workload: 'full',
        lens: 'obscured',
        precision: 'double',
        size,
        wavefronts: nextWavefronts(Math.ceil(2 ** 21 / size ** 2)),
      }).milliseconds;
    return median(Array.from({ length: TURNS }, turn));
  });
  const costs = SAMPLES.map((samples, k) => (1e6 * times[k]) / ((2 * samples) ** 2 * Math.log2(2 * samples)));
  printTable([
    ['Samples', 'Full MTF', 'ns / (N² log₂ N)'],
    ...SAMPLES.map((samples, k) => [String(samples), `${figure(times[k])} ms`, figure(costs[k])]),
  ]);
  console.log(`\nLargest over smallest: ${figure(Math.max(...costs) / Math.min(...costs))}`);
}
