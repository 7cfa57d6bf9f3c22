// npm runs this before it packs, and when it installs from a git URL. It must start no package manager:
// an install would run `prepare` again, without end.
import { spawnSync } from 'node:child_process';
import { ROOT } from './freshness.mjs';

if (!process.env.MTF_KIT_SETUP) {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'tools/build/all.ts'], {
    cwd: ROOT,
    env: { ...process.env, MTF_KIT_SETUP: '1' },
    stdio: ['ignore', 2, 2],
  });
  process.exit(status ?? 1);
}
