import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

const isRefused = async (filePath, specifier) => {
  const [{ messages }] = await new ESLint().lintText(`import '${specifier}';`, { filePath });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
};

export function describeLayers() {
  describe('its layers', () => {
    it("keep the list's engine from importing a feature, a source or a layout", async () => {
      const engine = 'src/list/engine/plan.ts';
      for (const folder of ['features', 'data', 'layouts', 'dom', 'elements']) {
        assert.ok(await isRefused(engine, `../${folder}/any.js`), folder);
        assert.ok(await isRefused(engine, `../../list/${folder}/any.js`), folder);
      }
      assert.ok(await isRefused(engine, '../../appbar/any.js'));
      assert.ok(await isRefused(engine, '../index.js'));
      assert.ok(!(await isRefused(engine, '../model/order.js')));
      assert.ok(!(await isRefused(engine, '../../core/page/frame.js')));
    });

    it("keep the list's data flowing one way", async () => {
      const fetching = 'src/list/data/fetch/loading.ts';
      for (const later of ['../query/matches.js', '../store.js', '../../features/slots.js'])
        assert.ok(await isRefused(fetching, later), later);
      assert.ok(await isRefused('src/list/data/fields/field.ts', '../fetch/supply.js'));
      assert.ok(await isRefused('src/list/data/query/matches.ts', '../store.js'));
      assert.ok(await isRefused('src/list/dom/stage.ts', '../data/store.js'));
      assert.ok(!(await isRefused(fetching, '../readers/read-reply.js')));
    });

    it("keep the list's features from holding its engine", async () => {
      const feature = 'src/list/features/headers/section.ts';
      assert.ok(await isRefused(feature, '../../engine/engine.js'));
      assert.ok(await isRefused(feature, '../../dom/list-controller.js'));
      assert.ok(!(await isRefused(feature, '../../dom/list-handle.js')));
    });
  });
}
