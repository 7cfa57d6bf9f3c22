// Bundles the ES modules with no type check, for trying a change. Name projects to bundle only those.
import { bundle } from './bundle.js';
import { PROJECTS } from './projects.js';

const names = process.argv.slice(2);
for (const project of PROJECTS.filter(({ name }) => names.length === 0 || names.includes(name))) {
  await project.generate?.();
  await bundle(project, 'esm');
}
