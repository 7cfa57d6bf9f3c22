// A 24-megapixel chart with 100 edges: the time to analyse it beside the time to decode it from PNG, peak memory,
// and the time of both beside MTF Mapper's where that is on the path.
import { chartSfr } from '@mtf-kit/core';
import { readImage } from '@mtf-kit/io';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chartPng, EDGE_COUNT, MTF50 } from '../chart/chart-png.js';
import { timeMtfMapper } from '../chart/mtf-mapper.js';
import { inFreshProcess } from '../fresh-process.js';
import { figure, median, printTable } from '../report.js';

const ROUNDS = 3;
const PICTURES = [
  { name: 'grey, 8 bits, no noise', channels: 1, bits: 8, noise: 0 },
  { name: 'grey, 8 bits', channels: 1, bits: 8, noise: 0.004 },
  { name: 'grey, 16 bits', channels: 1, bits: 16, noise: 0.004 },
  { name: 'RGB, 8 bits', channels: 3, bits: 8, noise: 0.004 },
] as const;

/** How many pictures a process has been through before it counts as warm. */
const WARM_UP = 2;

interface Timing {
  decode: number;
  analyse: number;
  /** Of the worst edge's MTF50, as a share of the true one. */
  error: number;
}

interface Round {
  first: Timing;
  warm: Timing;
  /** The peak through the first picture. */
  megabytes: number;
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'mtf-kit-bench-'));
  const rows = [
    [
      '6000 × 4000, 100 edges',
      'analyse / decode, first picture',
      'the same, warm',
      'peak memory (MB)',
      'both / MTF Mapper',
      'worst MTF50 error, ours and its',
    ],
  ];
  try {
    for (const picture of PICTURES) {
      const path = join(folder, 'chart.png');
      writeFileSync(path, chartPng(picture));
      // Each round has a process of its own, as a user's command does: it starts cold, and the peak is its own.
      const args = [...process.execArgv, fileURLToPath(import.meta.url), path];
      const rounds = Array.from({ length: ROUNDS }, () => inFreshProcess<Round>(args));
      const peak = Math.max(...rounds.map((round) => round.megabytes));
      rows.push([
        picture.name,
        compare(rounds.map(({ first }) => first)),
        compare(rounds.map(({ warm }) => warm)),
        figure(peak),
        ...besideMtfMapper(rounds, path, folder),
      ]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(rows);
}

function compare(timings: Timing[]): string {
  const [analyse, decode] = (['analyse', 'decode'] as const).map((part) =>
    median(timings.map((timing) => timing[part])),
  );
  return `${figure(analyse)} / ${figure(decode)} ms = ${figure(analyse / decode)}`;
}

function besideMtfMapper(rounds: Round[], path: string, folder: string): string[] {
  const runs = rounds.flatMap(() => timeMtfMapper(path, folder) ?? []);
  const ownError = `${figure(100 * rounds[0].first.error)}%`;
  if (runs.length === 0) return ['not on the path', ownError];
  const [ours, theirs] = [
    median(rounds.map(({ first }) => first.decode + first.analyse)),
    median(runs.map(({ time }) => time)),
  ];
  const [{ mtf50s }] = runs;
  return [
    `${figure(ours)} / ${figure(theirs)} ms = ${figure(ours / theirs)}`,
    `${ownError}, ${figure(100 * worstError(mtf50s))}% in ${mtf50s.length} edges`,
  ];
}

function worstError(mtf50s: number[]): number {
  return Math.max(...mtf50s.map((mtf50) => Math.abs(mtf50 / MTF50 - 1)));
}

async function runRound(path: string): Promise<Round> {
  const first = await timeOnce(path);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  for (let k = 1; k < WARM_UP; k++) await timeOnce(path);
  return { first, warm: await timeOnce(path), megabytes };
}

async function timeOnce(path: string): Promise<Timing> {
  const bytes = readFileSync(path);
  const start = performance.now();
  const image = await readImage(bytes);
  const decoded = performance.now();
  const { edges } = chartSfr(image);
  const end = performance.now();
  const error = worstError(edges.map(({ mtf50 = 0 }) => mtf50));
  if (edges.length !== EDGE_COUNT || error > 0.02) {
    throw new Error(`Found ${edges.length} edges of ${EDGE_COUNT}, with an MTF50 that is off by ${100 * error}%.`);
  }
  return { decode: decoded - start, analyse: end - decoded, error };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(await runRound(process.argv[2])));
