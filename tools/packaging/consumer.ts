import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../build/projects.js';

/** What a test runner or our own scripts set, and a user's shell would not have. */
const OURS =
  /^(MTF_KIT_SETUP|NODE_ENV|NODE_PATH|INIT_CWD|VITEST.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;

export const USER_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_prefer_offline: 'true',
};

const TIME_LIMIT = 540_000;

/** An empty project outside the checkout, as a new user has. */
export class Consumer {
  readonly folder: string = realpathSync(mkdtempSync(join(tmpdir(), 'mtf-kit-')));

  constructor() {
    this.write({ 'package.json': '{ "name": "consumer", "private": true }' });
  }

  /** Writes texts, by their paths in the project. */
  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Links folders of the checkout into node_modules, by their names there. They stand in for an install. */
  link(targets: Record<string, string>): void {
    for (const [name, target] of Object.entries(targets)) {
      const path = join(this.folder, 'node_modules', name);
      mkdirSync(dirname(path), { recursive: true });
      symlinkSync(target, path, 'junction');
    }
  }

  /** Runs a program in the project, and gives its standard output. It rejects with all that a failure printed. */
  run(program: string, args: string[], environment: NodeJS.ProcessEnv = {}): Promise<string> {
    const options = {
      cwd: this.folder,
      env: { ...USER_ENVIRONMENT, ...environment },
      timeout: TIME_LIMIT,
      maxBuffer: 2 ** 26,
    };
    return new Promise((resolve, reject) => {
      execFile(program, args, options, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
    });
  }

  /** Packs a folder of the checkout as it is built, and gives the tarball's path. A rebuild would upset the other tests. */
  async packBuilt(folder = '.'): Promise<string> {
    // npm 10 runs `prepare` even with --ignore-scripts.
    const name = await this.run('npm', ['pack', '--ignore-scripts', '--silent', join(ROOT, folder)], {
      MTF_KIT_SETUP: '1',
    });
    return join(this.folder, name.trim());
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
