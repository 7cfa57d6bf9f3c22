import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The types of the optional properties that a caller may set, in the order of the text. */
function optionTypes(node: ts.Node): ts.TypeNode[] {
  const found: ts.TypeNode[] = [];
  node.forEachChild((child) => void found.push(...optionTypes(child)));
  const isOption = ts.isPropertySignature(node) && node.questionToken && !node.modifiers;
  return isOption && node.type ? [...found, node.type] : found;
}

/**
 * Adds `| undefined` to every optional property that is not read-only, in the declarations under a folder. An option that
 * is undefined takes its default, and under `exactOptionalPropertyTypes` a type must say so.
 */
export function allowUndefinedOptions(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const text = readFileSync(join(folder, name), 'utf8');
    const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
    const insertions = optionTypes(file).flatMap((type): [number, string][] => {
      if (type.getText(file).endsWith('| undefined')) return [];
      const bindsLoosely = ts.isFunctionTypeNode(type) || ts.isConditionalTypeNode(type);
      if (!bindsLoosely) return [[type.end, ' | undefined']];
      return [
        [type.getStart(file), '('],
        [type.end, ') | undefined'],
      ];
    });
    const widened = insertions
      .sort(([a], [b]) => b - a)
      .reduce((result, [at, insertion]) => result.slice(0, at) + insertion + result.slice(at), text);
    writeFileSync(join(folder, name), widened);
  }
}
