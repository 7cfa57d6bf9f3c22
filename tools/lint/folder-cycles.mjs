// An ESLint rule against import cycles between folders. The usual plugins see only cycles between files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const NOT_SOURCE = /\.(test|fixture|generated)\.tsx?$/;

/** @typedef {Map<string, Set<string>>} Graph The folders that each folder imports. */

/**
 * The pairs of folders that an import joins. One is the folders of the two files themselves. Where neither holds the
 * other, a second is the siblings that they lie in, each with all its subfolders.
 * @param {string} file
 * @param {string} specifier
 */
function linksOf(file, specifier) {
  const folders = [file, join(dirname(file), specifier)].map(dirname);
  if (!specifier.startsWith('.') || folders[0] === folders[1]) return [];
  const [from, to] = folders.map((folder) => folder.split(sep));
  const fork = from.findIndex((name, k) => name !== to[k]);
  if (fork < 0 || fork === to.length) return [folders];
  return [folders, [from, to].map((names) => [...names.slice(0, fork + 1), '**'].join(sep))];
}

/** @type {Map<string, Graph>} */
const graphs = new Map();

/**
 * The imports within a `src` folder as it is on disk, those of types included.
 * @param {string} source
 */
function graphOf(source) {
  const graph = graphs.get(source) ?? new Map();
  if (graphs.has(source)) return graph;
  for (const name of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (!/\.tsx?$/.test(name) || NOT_SOURCE.test(name)) continue;
    const file = join(source, name);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      for (const [from, to] of linksOf(file, fileName)) graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  graphs.set(source, graph);
  return graph;
}

/**
 * The shortest chain of imports from one folder to another, if there is one.
 * @param {Graph} graph
 * @param {string} start
 * @param {string} end
 */
function chainOf(graph, start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [folder, chain] of chains) {
    for (const next of graph.get(folder) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return chains.get(end);
}

/** @type {import('eslint').Rule.RuleModule} */
export const noFolderCycle = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'This import closes a cycle: {{cycle}}.' } },
  create(context) {
    const { filename } = context;
    const [source] = /^.*[\\/]src(?=[\\/])/.exec(filename) ?? [];

    /** @param {import('eslint').Rule.Node} node */
    function check(node) {
      if (!source || NOT_SOURCE.test(filename) || !('source' in node) || node.source?.type !== 'Literal') return;
      const links = linksOf(filename, String(node.source.value));
      const chain = links.map(([from, to]) => chainOf(graphOf(source), to, from)).find(Boolean);
      if (!chain) return;
      const cycle = [...chain.slice(-1), ...chain].map((folder) => relative(dirname(source), folder)).join(' → ');
      context.report({ node, messageId: 'cycle', data: { cycle } });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
