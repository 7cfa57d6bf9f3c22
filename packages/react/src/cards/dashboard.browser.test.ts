// Runs the code of the guide to a QC dashboard. With UPDATE_PICTURES=1 it also writes the guide's picture.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { audit, settled, usePages } from '../testing/browser.fixture.js';

const inDocs = (path) => fileURLToPath(new URL(`../../../../docs/${path}`, import.meta.url));
const GUIDE = readFileSync(inDocs('guides/qc-dashboard.md'), 'utf8');
const blockOf = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(GUIDE)[1];

describe.skipIf(skipBrowser)("the guide's dashboard", () => {
  const open = usePages();

  it.each([
    ['a desk', 'light', 1200],
    ['a phone', 'dark', 360],
  ])('on %s, in the %s, fails the one bad lens and fits the page', async (_, colorScheme, width) => {
    const page = await open({
      script: `${blockOf('tsx').replace('mtf-kit/react', '../index.js')} kit.show(<Dashboard />);`,
      css: `${blockOf('css')} body { margin: 12px; font-family: inherit }`,
      viewport: { width, height: 560 },
      colorScheme,
    });
    await page.getByLabel('Bench files').setInputFiles([1, 2, 3].map((n) => inDocs(`guides/files/lens-10${n}.csv`)));
    await page.evaluate(`kit.until(() => document.querySelectorAll('table').length === 3)`);

    const captions = await page.locator('caption').allInnerTexts();
    expect(captions.map((text) => text.trim())).toEqual([
      'Passes: 12 of 12 checks',
      'Fails: 2 of 12 checks',
      'Passes: 12 of 12 checks',
    ]);
    expect(
      await page
        .locator('.mtf-legend')
        .getByText(/^Spec /)
        .allTextContents(),
    ).toEqual(['Spec passed', 'Spec failed', 'Spec passed']);
    expect(await settled(page, 'document.documentElement.scrollWidth')).toBe(width);
    expect(await audit(page)).toEqual([]);
    if (process.env.UPDATE_PICTURES && colorScheme === 'light') {
      await page.screenshot({ path: inDocs('images/qc-dashboard.png'), fullPage: true });
    }
  });
});
