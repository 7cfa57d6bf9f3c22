import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launch, type Browser } from 'puppeteer-core';

const NAMES = ['firefox-esr', 'firefox'];
/** Tests name their server by its address, so no name need be looked up, and Firefox's own services reach nothing. */
const OFFLINE_PREFERENCES = { 'network.dns.disabled': true, 'network.proxy.type': 0 };

const executablePath: string | undefined =
  process.env.FIREFOX_PATH ??
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

/** These tests are skipped where there is no Firefox, unless MTF_KIT_REQUIRE_BROWSER makes that a failure. */
export const skipFirefox: boolean = !executablePath && !process.env.MTF_KIT_REQUIRE_BROWSER;

/** Playwright drives only a Firefox of its own making. Puppeteer drives any, through WebDriver BiDi. */
export function launchFirefox(): Promise<Browser> {
  if (!executablePath) throw new Error('No Firefox on PATH: install it, or set FIREFOX_PATH.');
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox: OFFLINE_PREFERENCES, timeout: 120_000 });
}
