import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**'];

/** Minifiers write escapes out, except in a regular expression. */
const ONLY_ASCII = ['Literal[value=/[^\\0-~]/]', 'TemplateElement[value.cooked=/[^\\0-~]/]'].map((selector) => ({
  selector,
  message: "One character past ASCII makes a browser hold an application's whole bundle at two bytes a character.",
}));

/** Imports point one way: react → three → streaming → core. */
function forbidImports(name, forbidden, message = `The ${name} package sits below this one.`) {
  const patterns = [
    { regex: `^(${forbidden.join('|')})(/|$)`, message },
    { regex: '^node:', message: 'Packages must bundle for a browser.' },
    { regex: '(^|/)(core|streaming|three|earth|react)/src/', message: 'Import another package by its name.' },
  ];
  return {
    files: [`packages/${name}/src/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', 'packages/earth/data/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**'],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', ...ONLY_ASCII] },
  },
  forbidImports('core', ['three', '@globe-tiles/(three|streaming|earth|react)']),
  forbidImports('earth', ['three', '@globe-tiles/(three|streaming|react)']),
  forbidImports('streaming', ['three', '@globe-tiles/(three|react)']),
  forbidImports('three', ['react', '@react-three', '@globe-tiles/react']),
  forbidImports(
    'react',
    ['react-dom', '@globe-tiles/(core|streaming|earth)'],
    'Use only React, three.js and @globe-tiles/three.',
  ),
  {
    files: ['packages/react/src/**', '**/*.{jsx,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['packages/core/src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'fetch', 'performance', 'Date', 'setTimeout', 'Worker'],
    },
  },
);
