// Builds each app into dist/<app>/ as index.html. Those with a server also get rendered.html.
import { readFileSync, writeFileSync } from 'node:fs';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

const SERVERS = {
  react: 'react/server.tsx',
  vue: 'vue/server.ts',
  svelte: 'svelte/server.js',
  angular: 'angular/out/angular/server.js',
};

// Angular's packages come partly compiled. Its CLI would run this step.
const linkAngular = {
  name: 'link-angular',
  async transform(code, filename) {
    if (!code.includes('ɵɵngDeclareFactory({')) return null;
    const options = { filename, plugins: [linker], compact: false, inputSourceMap: false };
    return (await transformAsync(code, options)).code;
  },
};

const config = (options, ...plugins) => ({
  base: './',
  logLevel: 'warn',
  build: {
    minify: process.env.NODE_ENV !== 'development',
    chunkSizeWarningLimit: 2000,
    ...options,
  },
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } }),
    svelte({ configFile: false }),
    ...plugins,
  ],
});

// 'use client' in scrollwork/react is for bundlers with server components.
const onwarn = (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning);

const pages = [...Object.keys(SERVERS), 'mail', 'reorder'].map((app) => `${app}/index.html`);
await build(config({ rollupOptions: { input: pages, onwarn } }, linkAngular));
await build(config({ ssr: true, outDir: 'dist/server', rollupOptions: { input: SERVERS } }));

// On the server, Angular's packages finish compiling as they load.
await import('@angular/compiler');
for (const app of Object.keys(SERVERS)) {
  const { render } = await import(`./dist/server/${app}.js`);
  writeFileSync(
    `dist/${app}/rendered.html`,
    await render(readFileSync(`dist/${app}/index.html`, 'utf8')),
  );
}
