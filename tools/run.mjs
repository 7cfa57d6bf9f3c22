// The root's npm scripts. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, unlessFresh } from './freshness.mjs';

const PNPM = ['--yes', 'pnpm@10.34.10'];
const VITEST = 'node_modules/vitest/vitest.mjs';
/** The nx targets that `npm test` runs, the quickest to fail first. */
const CHECKS = ['format', 'lint', 'typecheck', 'test-unit', 'test-slow', 'test-browser', 'test-package'];
const ENVIRONMENT = {
  ...process.env,
  MTF_KIT_SETUP: '1',
  NX_DAEMON: 'false',
  NX_TUI: 'false',
  NX_NO_CLOUD: 'true',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  // `npm pack --dry-run` would otherwise hand its flag down to npx.
  npm_config_dry_run: 'false',
};

/**
 * Runs a program, and ends this process with its status if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
function run(program, args, options) {
  const shell = process.platform === 'win32' && program === 'npx';
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    env: ENVIRONMENT,
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (error) process.stderr.write(`Could not run ${program}: ${error.message}\n`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs pnpm with its output on standard error, which leaves standard output to the results.
 * @param {string[]} args
 */
function pnpm(...args) {
  run('npx', [...PNPM, ...args], { stdio: ['ignore', 2, 2] });
}

/** @param {string[]} args */
function nx(...args) {
  pnpm('exec', 'nx', ...args);
}

/**
 * Runs a script of the workspace under Node.
 * @param {string} script
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
function node(script, args, options) {
  run(process.execPath, [join(ROOT, script), ...args], options);
}

function install() {
  return unlessFresh('install', ['pnpm-lock.yaml'], ['node_modules/.modules.yaml'], () =>
    pnpm('install', '--frozen-lockfile'),
  );
}

async function build() {
  await install();
  const sources = ['packages', 'apps/cli', 'tools/build', 'tools/kernel', 'tsconfig.base.json', 'pnpm-lock.yaml'];
  const products = ['', 'apps/cli', ...['core', 'rays', 'io', 'plot', 'react'].map((name) => `packages/${name}`)];
  await unlessFresh(
    'build',
    sources,
    products.map((folder) => join(folder, 'dist')),
    () => {
      nx('run-many', '-t', 'build');
      node('node_modules/tsx/dist/cli.mjs', ['tools/build/root.ts']);
    },
  );
}

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const TASKS = {
  install,
  build,
  async start(args) {
    await build();
    node('apps/cli/dist/esm/main.js', args, { cwd: process.env.INIT_CWD ?? process.cwd() });
  },
  async test(args) {
    await build();
    if (args.length > 0) return node(VITEST, ['run', ...args], { env: process.env });
    // One at a time, since vitest fills the cores by itself.
    for (const target of CHECKS) nx('run-many', '-t', target, '--output-style', 'stream-without-prefixes');
  },
  async nx(args) {
    await build();
    nx(...args);
  },
  async watch(args) {
    await build();
    node('node_modules/tsx/dist/cli.mjs', ['tools/build/watch.ts', ...args], { env: process.env });
  },
  async storybook(args) {
    await build();
    run('npx', [...PNPM, '--dir', 'apps/docs', 'run', 'storybook', ...args]);
  },
  async bench(args) {
    await build();
    node('node_modules/tsx/dist/cli.mjs', ['tools/bench/main.ts', ...args]);
  },
};

const [task, ...args] = process.argv.slice(2);
await TASKS[task](args);
