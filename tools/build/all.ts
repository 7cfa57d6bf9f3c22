// Builds everything in order without nx or pnpm, as an install from a git URL must.
import { buildProject } from './build-project.js';
import { PROJECTS } from './projects.js';

for (const project of PROJECTS) await buildProject(project);
await import('./root.js');
