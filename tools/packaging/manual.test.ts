import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { ROOT } from '../build/projects.js';

const textOf = (file) => readFileSync(join(ROOT, file), 'utf8');
const matchesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const PAGES = globSync(['*.md', 'docs/**/*.md'], { cwd: ROOT });

/** The fragments that link to a page's headings. */
const anchorsOf = (page) =>
  matchesOf(textOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

it('every link in the manual leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) =>
    matchesOf(textOf(page).replace(/^```[^]*?^```/gm, ''), /(?:\]\(|src=")(?!https?:)([^)"\s]+)/g)
      .filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('the README links to every page of the manual', () => {
  const readme = textOf('README.md');
  expect(PAGES.filter((page) => page !== 'README.md' && !readme.includes(`(${page}`))).toEqual([]);
});

it('the table of codes has each code of the source once, and no other', () => {
  const ignore = ['**/*.{test,fixture,generated}.*'];
  const source = globSync('{packages/*,apps/cli}/src/**/*.{ts,tsx}', { cwd: ROOT, ignore }).map(textOf).join('\n');
  const listed = matchesOf(textOf('docs/reference/codes.md'), /^\| `([\w-]+)` +\| (?:error|warning)/gm);
  const raised = matchesOf(source, /(?:new MtfError\(\s*|moreSamples\(\s*|\bcode: )'([\w-]+)'(?!\s*\|)/g);
  expect([...new Set(raised)].filter((code) => !listed.includes(code))).toEqual([]);
  expect(listed.filter((code, k) => !source.includes(`'${code}'`) || listed.indexOf(code) < k)).toEqual([]);
});
