import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { readImage } from '../decode/images/read-image.js';
import { written } from './other-programs.fixture.js';

const isSkipped = spawnSync('raw-identify').error && !process.env.MTF_KIT_REQUIRE_BROWSER;

it.skipIf(isSkipped).each(['packed.dng', 'lossless.dng'])(
  "%s is the mosaic that LibRaw's commands give",
  async (name) => {
    const cwd = mkdtempSync(join(tmpdir(), 'mtf-kit-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, name), written(name));
    spawnSync('unprocessed_raw', ['-T', name], { cwd });
    const { stdout } = spawnSync('raw-identify', ['-v', name], { cwd, encoding: 'utf8' });

    const ours = await readImage(written(name));
    expect(ours.data).toEqual((await readImage(readFileSync(join(cwd, `${name}.tiff`)))).data);
    expect(stdout).toContain(`Filter pattern: ${ours.bayer.toUpperCase()}`);
    expect(stdout).toMatch(new RegExp(`black.*\\b${ours.blackLevel}\\b`));
  },
);
