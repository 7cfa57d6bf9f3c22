import { beforeAll, describe, inject, it } from 'vitest';
import { skipBrowser } from '../../testing/chromium.js';
import { expectLiveLens, LENS_JSX, startServer } from './live-page.js';
import { newProject, REACT_18 } from './new-project.js';

const APP = {
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>',
  'lens.jsx': LENS_JSX,
  'main.jsx': `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Lens } from './lens.jsx';
    createRoot(document.getElementById('root')).render(<StrictMode><Lens /></StrictMode>);`,
};

describe.skipIf(skipBrowser)('in a Vite app with React 18 and no configuration', () => {
  const project = newProject([inject('tarball'), ...REACT_18, 'vite@8.4.4']);
  beforeAll(() => project().write(APP));

  it('works under the development server', async () => {
    await expectLiveLens(await startServer(project(), 'vite', ['--host', '127.0.0.1']));
  });

  it('works when built', async () => {
    await project().run('npx', ['--no-install', 'vite', 'build']);
    await expectLiveLens(await startServer(project(), 'vite', ['preview', '--host', '127.0.0.1']));
  });
});
