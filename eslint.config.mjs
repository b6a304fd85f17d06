import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const BANS = {
  node: { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This layer has no access to Node.' },
  electron: { regex: '^electron(/|$)', message: 'Only src/main/desktop and src/preload import electron.' },
  koffi: { regex: '^koffi(/|$)', message: 'Only src/main/dll/helper imports koffi.' },
  ui: { regex: '^(react|react-dom|zustand)(/|$)', message: 'Only the renderer imports its UI libraries.' },
  main: { regex: '^@main/|\\.\\./(main|preload)/', message: 'Reach the main process through the contract.' },
  renderer: { regex: '^@renderer/|\\.\\./renderer/', message: 'Nothing imports the renderer.' },
  shells: {
    regex: '(^@main|\\.\\.)/(desktop|cli|server)/',
    message: 'Shells import the workspace, never the reverse.',
  },
  workspace: { regex: '(^@main|\\.\\.)/workspace/', message: 'The workspace imports this layer, never the reverse.' },
  engine: { regex: '(^@main|\\.\\.)/engine/', message: 'The engine imports this layer, never the reverse.' },
  features: {
    regex: '^\\.\\./(?!state/|ui/)',
    message: 'Features register with the commands, which import none of them.',
  },
};

function layer(files, bans) {
  const patterns = bans.map((name) => BANS[name]);
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const OUTSIDE_MAIN = ['renderer', 'ui'];

export default defineConfig(
  { ignores: ['out', 'dist', 'runtimes', 'test-results', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['src/{core,main}/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['toSorted', 'toReversed', 'toSpliced'].map((property) => ({ property, message: 'Node 18 lacks it.' })),
      ],
    },
  },
  {
    files: ['src/renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },

  layer(['src/core/**'], ['node', 'electron', 'koffi', 'main', ...OUTSIDE_MAIN]),
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'navigator'] },
  },
  layer(['src/renderer/**'], ['node', 'electron', 'koffi', 'main']),
  layer(['src/renderer/commands/**'], ['node', 'electron', 'koffi', 'main', 'features']),
  layer(['src/preload/**'], ['node', 'koffi', 'main', ...OUTSIDE_MAIN]),
  layer(['src/main/**'], ['electron', 'koffi', 'shells', ...OUTSIDE_MAIN]),
  layer(['src/main/{cli,server}/**'], ['electron', 'koffi', ...OUTSIDE_MAIN]),
  layer(['src/main/engine/**'], ['electron', 'koffi', 'shells', 'workspace', ...OUTSIDE_MAIN]),
  {
    files: ['src/main/engine/**'],
    rules: { 'no-restricted-globals': ['error', 'console', 'process', 'setTimeout', 'setInterval'] },
  },
  layer(['src/main/desktop/**'], ['koffi', ...OUTSIDE_MAIN]),
  layer(['src/main/{dll,formats}/**'], ['electron', 'koffi', 'shells', 'workspace', 'engine', ...OUTSIDE_MAIN]),
  layer(['src/main/dll/helper/**'], ['electron', 'shells', 'workspace', 'engine', ...OUTSIDE_MAIN]),
);
