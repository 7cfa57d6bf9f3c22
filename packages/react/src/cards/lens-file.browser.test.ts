import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { skipBrowser } from '../../../../tools/testing/chromium.js';
import { dropFile, usePages } from '../testing/browser.fixture.js';

const COOKE = readFileSync(new URL('../../../../docs/guides/files/cooke.zmx', import.meta.url), 'utf8');

describe.skipIf(skipBrowser)('a lens file in the viewer', () => {
  const open = usePages();

  it('shows its data sheet, traced in the worker, once its own glass is given', async () => {
    const page = await open();
    await page.evaluate('kit.show(kit.h(kit.MtfViewer))');
    await dropFile(page, COOKE.replace('GLAS F2', 'GLAS MELT'), 'lens.zmx');
    expect(await page.locator('.mtf-error').innerText()).toMatch(/Line 34: .*MELT/);

    const buffer = Buffer.from(
      'NM MELT 2\nCD 1.34533359 0.00997743871 0.209073176 0.0470450767 0.937357162 111.886764\n',
    );
    await page.getByLabel('Glass catalogues').setInputFiles({ name: 'own.agf', mimeType: 'text/plain', buffer });
    await page.waitForFunction(() => document.querySelectorAll('[role=figure] .mtf-axes').length === 4);
    expect(await page.locator('.mtf-header').innerText()).toContain('Focal length: 50 mm');
    expect(await page.locator('.mtf-element').count()).toBe(3);
    expect(await page.evaluate('kit.workers.requests.map((request) => request.split(" ")[0])')).toContain('trace');
  });
});
