import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import ts from 'typescript';
import { entries } from '../../scripts/entries.mjs';
import { elementsOf } from '../../scripts/manifest.mjs';
import { exec } from './support.mjs';

const TAGS = Object.keys(entries()).filter((name) => name !== 'scrollwork');

const evaluate = async (folder, code) =>
  JSON.parse(await exec(folder, process.execPath, ['--input-type=module', '--eval', code]));

const definedBy = (folder, entry) =>
  evaluate(
    folder,
    `await import('${entry}');
     console.log(JSON.stringify(${JSON.stringify(TAGS)}.filter((tag) => customElements.get(tag))));`,
  );

export function describeContents(world) {
  const read = async (path) =>
    JSON.parse(readFileSync(join(await world.packed, 'node_modules/scrollwork', path)));

  async function bundledModules(contents, folder = world.packed) {
    const stdin = { contents, resolveDir: await folder };
    const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true });
    return Object.entries(Object.values(metafile.outputs)[0].inputs)
      .flatMap(([path, { bytesInOutput }]) => (bytesInOutput ? path : []))
      .join('\n');
  }

  describe('its entries', () => {
    it('satisfy publint', () => exec('.', 'npx', ['publint', 'run', world.tarball, '--strict']));

    it('satisfy are-the-types-wrong', () =>
      exec('.', 'npx', ['attw', world.tarball, '--profile', 'esm-only', '--no-definitely-typed']));

    it('define their tags in bare Node, with no framework installed', async () => {
      const folder = await world.packed;
      for (const peer of ['react', 'vue'])
        assert.ok(!existsSync(join(folder, 'node_modules', peer)));
      assert.deepEqual(await definedBy(folder, 'scrollwork'), TAGS);
      assert.deepEqual(await definedBy(folder, 'scrollwork/classes.js'), []);
      for (const tag of TAGS)
        assert.ok((await definedBy(folder, `scrollwork/${tag}.js`)).includes(tag), tag);
    });

    it('export the names that the manual lists, and no others', async () => {
      const entry = join(await world.packed, 'node_modules/scrollwork/dist/index.d.ts');
      const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
      const checker = program.getTypeChecker();
      const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
      const [table] = /^\| Classes[^]*?\n\n/m.exec(readFileSync('docs/install.md', 'utf8'));
      assert.deepEqual(
        checker
          .getExportsOfModule(module)
          .map(({ name }) => name)
          .sort(),
        [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort(),
      );
    });

    it('survive tree shaking, and bring no other feature', async () => {
      const defined = await bundledModules("import 'scrollwork/detect-scroll.js';");
      assert.match(defined, /detect-scroll\.define\.js/);
      const imported = await bundledModules(
        "import { DetectScroll } from 'scrollwork/classes.js'; DetectScroll.define();",
      );
      const wrapped = await bundledModules(
        "export { DetectScroll } from 'scrollwork/react';",
        world.react18,
      );
      assert.match(wrapped, /detect-scroll\.define\.js/);
      for (const modules of [defined, imported, wrapped])
        assert.doesNotMatch(modules, /dist\/(?!core|physics|detect-scroll|adapters)/);
      assert.match(await bundledModules("import 'scrollwork';"), /scrollwork\/dist\/index\.js/);
    });
  });

  describe('its descriptions', () => {
    it('link only to files that the package holds', async () => {
      const root = join(await world.packed, 'node_modules/scrollwork');
      const docs = readdirSync(join(root, 'docs')).map((name) => `docs/${name}`);
      for (const page of ['README.md', ...docs]) {
        const prose = readFileSync(join(root, page), 'utf8').replace(/```[^]*?```|`.*?`/g, '');
        for (const [, link] of prose.matchAll(/(?:\]\(|href="|src=")(?!https:|#)([^)#"]+)/g))
          assert.ok(existsSync(join(root, dirname(page), link)), `${link} in ${page}`);
      }
      assert.ok(!existsSync(join(root, 'demo/data')));
    });

    it('name every attribute and setting that the classes have, and nothing they lack', async () => {
      const elements = elementsOf(await read('custom-elements.json'));
      assert.deepEqual(
        elements.map(({ tagName }) => tagName),
        TAGS,
      );
      const real = await evaluate(
        await world.packed,
        `import 'scrollwork';
         console.log(JSON.stringify(${JSON.stringify(elements.map(({ tagName, members }) => [tagName, members.map((m) => [m.name, m.static])]))}.map(([tag, members]) => {
           const type = customElements.get(tag);
           return {
             attributes: type.observedAttributes.filter((name) => name !== 'defer-hydration'),
             settings: [...type.elementProperties].filter(([, { state }]) => !state).map(([name]) => name),
             absent: members.filter(([name, isStatic]) => !(name in (isStatic ? type : type.prototype))),
           };
         })));`,
      );
      elements.forEach(({ tagName, attributes, members, events = [] }, at) => {
        const names = members.map(({ name }) => name);
        assert.deepEqual(
          attributes.map(({ name }) => name).sort(),
          real[at].attributes.sort(),
          tagName,
        );
        assert.deepEqual(
          real[at].settings.filter((name) => !names.includes(name)),
          [],
          tagName,
        );
        assert.deepEqual(real[at].absent, [], tagName);
        for (const { name, description } of [...members, ...events])
          assert.ok(description, `${tagName} ${name}`);
        for (const { type } of events) assert.match(type.text, /^CustomEvent</);
      });
    });

    it('give VS Code the tags and their values', async () => {
      const { tags } = await read('dist/vscode.html-data.json');
      assert.deepEqual(
        tags.map(({ name }) => name),
        TAGS,
      );
      const { attributes } = tags.find(({ name }) => name === 'app-bar');
      const { values } = attributes.find(({ name }) => name === 'alignment');
      assert.deepEqual(values.map(({ name }) => name).sort(), ['bottom', 'center', 'top']);
    });
  });
}
