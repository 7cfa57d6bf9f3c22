import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';
import { noFolderCycle } from './tools/lint/folder-cycles.mjs';

const TESTS = ['**/*.test.{ts,tsx}', '**/*.fixture.{ts,tsx}'];
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname', 'global'];
const NODE_MODULES = `^(node:|(${builtinModules.filter((name) => !name.includes('/')).join('|')})$)`;

/** Which of our packages each folder may import. A later entry overrides an earlier one. */
const LAYERS = [
  { folder: 'packages/core', allowed: [], portable: true },
  // The Node entry takes core by name, so that both entries share one copy of each class.
  { folder: 'packages/core/src/node', allowed: ['core'] },
  { folder: 'packages/rays', allowed: ['core'], portable: true },
  { folder: 'packages/io', allowed: ['core', 'rays'], portable: true },
  { folder: 'packages/plot', allowed: ['core'], typesOnly: ['rays'], portable: true },
  { folder: 'packages/react', allowed: ['core', 'rays', 'plot', 'io'], portable: true },
  { folder: 'apps/cli', allowed: ['core', 'core/node', 'rays', 'io', 'plot'] },
  { folder: 'apps/docs', allowed: ['core', 'rays', 'io', 'plot', 'react'] },
];

function importRules({ folder, allowed, typesOnly = [], portable }) {
  const patterns = [
    ...typesOnly.map((name) => ({
      regex: `^@mtf-kit/${name}$`,
      message: `${folder} may import only the types of ${name}.`,
      allowTypeImports: true,
    })),
    {
      regex: `^(mtf-kit($|/)|@mtf-kit/(?!(${[...allowed, ...typesOnly].join('|')})$))`,
      message: `${folder} may import, of ours: ${allowed.join(', ') || 'nothing'}.`,
    },
    {
      regex: '^\\.\\./(.*/)?(core|rays|io|plot|react|cli|docs)/(src|dist)($|/)',
      message: 'Import another package by its name.',
    },
    ...(portable ? [{ regex: NODE_MODULES, message: `${folder} also runs in browsers.` }] : []),
  ];
  return {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
        message,
      })),
    ],
    'no-restricted-globals': portable ? ['error', ...NODE_GLOBALS] : 'off',
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/storybook-static/', '**/*.generated.ts', '.nx/', 'mtf-out/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { 'mtf-kit': { rules: { 'no-folder-cycle': noFolderCycle } } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: { process: 'readonly', URL: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { 'mtf-kit/no-folder-cycle': 'error' },
  },
  { files: ['packages/*/src/**'], rules: { 'no-console': 'error' } },
  {
    files: ['packages/react/**/*.{ts,tsx}', 'apps/docs/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  LAYERS.flatMap(({ folder, allowed, typesOnly = [], portable }) => [
    { files: [`${folder}/**/*.{ts,tsx}`], rules: importRules({ folder, allowed, typesOnly, portable }) },
    // A test may also use Node, and its own package as built.
    {
      files: TESTS.map((tests) => `${folder}/${tests}`),
      rules: importRules({ folder, allowed: [...allowed, ...typesOnly, `${folder.split('/')[1]}(/.*)?`] }),
    },
  ]),
);
