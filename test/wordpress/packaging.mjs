import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { entries } from '../../scripts/entries.mjs';
import { PLUGIN } from './site.mjs';

const inRepository = (path) => new URL(`../../${path}`, import.meta.url);

export function describePackaging({ site }) {
  describe('the zip', () => {
    it("has the package's version, its licence and every tag", () => {
      const { version } = JSON.parse(readFileSync(inRepository('package.json')));
      const installed = site.php(
        `return [get_plugins()['${PLUGIN}']['Version'], Scrollwork\\build()['tags']];`,
      );
      assert.deepEqual(installed, [version, Object.keys(entries()).slice(1)]);
      assert.ok(existsSync(join(site.root, 'wp-content/plugins/scrollwork/LICENSE')));
    });

    it('has the same bytes at another time, in another time zone', () => {
      const code = `import { packPlugin } from '${inRepository('scripts/wordpress-plugin.mjs')}'; process.stdout.write(packPlugin());`;
      const packIn = (TZ) =>
        readFileSync(
          execFileSync(process.execPath, ['--input-type=module', '-e', code], { env: { TZ } }),
        );
      assert.ok(packIn('Asia/Tokyo').equals(packIn('America/Lima')));
    });

    it('leaves no option behind when it is uninstalled', () => {
      const options = `global $wpdb; return $wpdb->get_col("SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%scrollwork%'");`;
      site.setOptions({ scrollwork: { version: 1, endless: true } });
      assert.deepEqual(site.php(options), ['scrollwork']);
      site.php(`return uninstall_plugin('${PLUGIN}');`);
      assert.deepEqual(site.php(options), []);
    });
  });
}
