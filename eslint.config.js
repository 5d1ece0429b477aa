import js from '@eslint/js';
import globals from 'globals';

/** @param {string} regex @param {string} message */
const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default [
  { ignores: ['**/generated/', 'dist/'] },
  js.configs.recommended,
  {
    files: ['**/*.js', '**/*.cjs', '**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: {
      eqeqeq: 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['wasm/**/*.js', 'web/api/**/*.js'],
    languageOptions: { globals: { WebAssembly: 'readonly' } },
    rules: forbidImports('^[^.]|/page/', 'The package depends on nothing but wasm/.'),
  },
  {
    files: [
      'web/page/**/*.js',
      'web/page/**/*.jsx',
      'web/picker/**/*.js',
      'scripts/site/runtime/*.js',
    ],
    languageOptions: { globals: globals.browser },
    rules: forbidImports('/(api|wasm)/', 'The page uses the public API alone: luach-wasm.'),
  },
  { files: ['scripts/**/*.js', 'tests/**/*.js'], languageOptions: { globals: globals.node } },
  {
    // These hand functions to the browser to run.
    files: [
      'tests/browser/**/*.js',
      'tests/bench/**/*.js',
      'tests/{engines,package,picker}/**/*.js',
    ],
    languageOptions: { globals: globals.browser },
  },
];
