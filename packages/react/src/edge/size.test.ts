import { expect, it } from 'vitest';
import { gzippedBundle } from '../../../../tools/packaging/gzipped-bundle.js';

it('only a page with SlantedEdge gets the code that measures edges and decodes images', async () => {
  const bundles = await Promise.all(['MtfPlot', 'useMtf', 'SlantedEdge'].map((name) => gzippedBundle(name, 'react')));
  for (const mark of ['no edge in the region', 'The JPEG is damaged']) {
    expect(bundles.map(({ code }) => code.includes(mark))).toEqual([false, false, true]);
  }
});
