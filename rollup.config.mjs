// Bundles tsc's output for use without a bundler. Each file stands alone, so one can be copied.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import { entries } from './scripts/entries.mjs';

export const minifyStyles = {
  name: 'minify-styles',
  transform: (code, id) =>
    id.includes('node_modules')
      ? null
      : code.replace(/\bcss ?`([^`$\\]*)`/g, (_, styles) => {
          return `css\`${transformSync(styles, { loader: 'css', minify: true }).code.trim()}\``;
        }),
};

export const minify = () => terser({ ecma: 2022, compress: { passes: 2 }, maxWorkers: 1 });

export default Object.entries(entries()).map(([name, module]) => ({
  input: `dist/${module}.js`,
  // tsc's decorator helper looks for itself on `this`.
  context: 'undefined',
  plugins: [nodeResolve({ browser: true }), minifyStyles, minify()],
  output: [
    { file: `dist/cdn/${name}.js`, format: 'es' },
    name === 'scrollwork' && {
      file: 'dist/cdn/scrollwork.iife.js',
      format: 'iife',
      name: 'Scrollwork',
    },
  ].filter(Boolean),
}));
