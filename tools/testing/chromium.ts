import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];
const OFFLINE_FLAGS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const executablePath: string | undefined =
  process.env.CHROMIUM_PATH ??
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

/** Browser tests are skipped where there is no Chromium, unless MTF_KIT_REQUIRE_BROWSER makes that a failure. */
export const skipBrowser: boolean = !executablePath && !process.env.MTF_KIT_REQUIRE_BROWSER;

export function launchChromium(flags: string[] = []): Promise<Browser> {
  if (!executablePath) throw new Error('No Chromium on PATH: install it, or set CHROMIUM_PATH.');
  return chromium.launch({ executablePath, args: [...OFFLINE_FLAGS, ...flags] });
}
