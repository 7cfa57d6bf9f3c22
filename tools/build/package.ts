// Builds the project in the working directory: each project's `build` script.
import { join } from 'node:path';
import { buildProject } from './build-project.js';
import { PROJECTS, ROOT } from './projects.js';

const project = PROJECTS.find(({ folder }) => join(ROOT, folder) === process.cwd());
if (!project) throw new Error(`${process.cwd()} is not listed in tools/build/projects.ts`);
await buildProject(project);
