import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { allowUndefinedOptions } from './declarations.js';
import { writeNotices } from './notices.js';
import { ROOT, type Project } from './projects.js';

/** Checks a project's types, and writes its declarations and JavaScript to its `dist`. */
export async function buildProject(project: Project): Promise<void> {
  const folder = join(ROOT, project.folder);
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  const copied = (await project.generate?.()) ?? [];

  const isLibrary = project.formats.includes('cjs');
  const emit = isLibrary ? ['--declaration', '--emitDeclarationOnly', '--outDir', join(dist, 'esm')] : ['--noEmit'];
  execFileSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', folder, ...emit], {
    stdio: 'inherit',
  });
  if (isLibrary) {
    allowUndefinedOptions(join(dist, 'esm'));
    cpSync(join(dist, 'esm'), join(dist, 'cjs'), { recursive: true });
    writeFileSync(join(dist, 'cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  }

  for (const format of project.formats) copied.push(...(await bundle(project, format)));
  writeNotices(dist, copied);
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
}
