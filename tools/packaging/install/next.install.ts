import { beforeAll, describe, expect, inject, it } from 'vitest';
import { skipBrowser } from '../../testing/chromium.js';
import { expectLiveLens, LENS_JSX, startServer } from './live-page.js';
import { newProject, REACT_19 } from './new-project.js';

const APP = {
  'app/layout.jsx': `
    export const metadata = { icons: 'data:,' };
    export default function Layout({ children }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
  'app/lens.jsx': LENS_JSX,
  'app/page.jsx': `
    import { Mtf, Pupil } from 'mtf-kit/core';
    import { MtfPlot } from 'mtf-kit/react';
    import { Lens } from './lens.jsx';
    export default function Page() {
      const { azavg } = Mtf.fromPupil(new Pupil({ dia: 10, wavelength: 0.5 }), { efl: 20 }).slices();
      return <><MtfPlot data={azavg} title="From a server component" height={300} /><Lens /></>;
    }`,
};

// `next dev` is left out: it asks the network for Next.js's latest version, and has no switch for that.
describe.skipIf(skipBrowser)("in Next.js's App Router with no configuration", () => {
  const project = newProject([inject('tarball'), ...REACT_19, 'next@16.5.2']);
  beforeAll(() => project().write(APP));

  it.each(['turbopack', 'webpack'])('draws on the server, hydrates and computes when built by %s', async (bundler) => {
    await project().run('npx', ['--no-install', 'next', 'build', `--${bundler}`]);
    const url = await startServer(project(), 'next', ['start', '--hostname', '127.0.0.1', '--port', '0']);
    expect(await (await fetch(url)).text()).toMatch(/<text[^>]*>From a server component</);
    await expectLiveLens(url);
  });
});
