// A real WordPress in a temporary folder, with the plugin installed from its zip.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages, startDatabase, startPhp } from './servers.mjs';

export const CLASSIC_THEME = 'twentytwentyone';
export const BLOCK_THEME = 'twentytwentythree';
export const THEMES = [CLASSIC_THEME, BLOCK_THEME];
export const PLUGIN = 'scrollwork/scrollwork.php';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

function configuration(constants) {
  const lines = Object.entries(constants).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  return `<?php\n${lines.join('\n')}\n$table_prefix = 'wp_';\nrequire ABSPATH . 'wp-settings.php';\n`;
}

/** Its users are named after their roles: `administrator`, `editor`, `author` and `contributor`. */
export class Site {
  password = randomUUID();
  #folder = mkdtempSync(join(tmpdir(), 'scrollwork-wp-'));
  #log = join(this.#folder, 'php.log');
  #servers = [];
  root = join(this.#folder, 'site');

  async start(zip) {
    process.on('exit', () => rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 }));
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
    installPackages();

    // Debian links to libraries elsewhere, and to its own configuration.
    execFileSync('cp', ['-rL', '/usr/share/wordpress', this.root]);
    for (const name of ['test-site.php', 'optimiser.php'])
      cpSync(fixture(name), join(this.root, 'wp-content/mu-plugins', name));
    const database = await startDatabase(this.#folder);
    const web = await startPhp(this.root);
    this.#servers = [web, database];
    this.url = web.url;
    writeFileSync(
      join(this.root, 'wp-config.php'),
      configuration({
        DB_HOST: `localhost:${database.socket}`,
        DB_NAME: 'test',
        DB_USER: 'root',
        DB_PASSWORD: '',
        DB_CHARSET: 'utf8mb4',
        WP_HOME: this.url,
        WP_SITEURL: this.url,
        WP_HTTP_BLOCK_EXTERNAL: true,
        DISABLE_WP_CRON: true,
        FS_METHOD: 'direct',
        WP_TEMP_DIR: this.#folder,
        WP_DEBUG: true,
        WP_DEBUG_DISPLAY: false,
        WP_DEBUG_LOG: this.#log,
      }),
    );
    this.#run(readFileSync(fixture('install.php'), 'utf8').replace('<?php', ''), {
      password: this.password,
    });
    this.installPlugin(zip);
  }

  async stop() {
    await Promise.all(this.#servers.map(({ stop }) => stop()));
  }

  #run(code, input) {
    const prelude = `$input = json_decode(stream_get_contents(STDIN), true); $_SERVER['HTTP_HOST'] = '${new URL(this.url).host}';`;
    const options = { cwd: this.root, input: JSON.stringify(input), maxBuffer: 2 ** 26 };
    // Compiling WordPress anew would take most of each call's time.
    const cache = [
      '-d',
      'opcache.enable_cli=1',
      '-d',
      `opcache.file_cache=${this.#folder}`,
      '-d',
      'opcache.file_cache_only=1',
    ];
    try {
      return execFileSync('php', [...cache, '-r', prelude + code], {
        ...options,
        encoding: 'utf8',
      });
    } catch (error) {
      throw new Error(`PHP failed: ${error.stdout}\n${this.complaints().join('\n')}`, {
        cause: error,
      });
    }
  }

  /** Runs a function body in WordPress as a user, with `$input`, and gives what it returns. */
  php(body, input = null, user = 'administrator') {
    const code = `require 'wp-load.php';
      require_once ABSPATH . 'wp-admin/includes/admin.php';
      wp_set_current_user(get_user_by('login', '${user}')->ID);
      $result = (function ($input) { ${body} })($input);
      if (is_wp_error($result)) { echo $result->get_error_message(); exit(1); }
      echo json_encode($result);`;
    return JSON.parse(this.#run(code, input));
  }

  /** What PHP has logged about the plugin, and any fatal error. */
  complaints() {
    const lines = existsSync(this.#log) ? readFileSync(this.#log, 'utf8').split('\n') : [];
    return lines.filter((line) => /plugins\/scrollwork|Fatal error|incorrectly/.test(line));
  }

  installPlugin(zip) {
    this.php(
      `require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
      $installed = (new Plugin_Upgrader(new Automatic_Upgrader_Skin()))->install($input);
      return true === $installed ? activate_plugin('${PLUGIN}') : new WP_Error('zip', 'The zip was refused.');`,
      zip,
    );
  }

  setPluginActive(isActive) {
    this.php(`return ${isActive ? 'activate_plugin' : 'deactivate_plugins'}('${PLUGIN}');`);
  }

  useTheme(name) {
    this.php('switch_theme($input);', name);
  }

  /** Null deletes an option. */
  setOptions(options) {
    this.php(
      'foreach ($input as $name => $value) null === $value ? delete_option($name) : update_option($name, $value);',
      options,
    );
  }

  /** Publishes through the user's own filters. `fields` are those of `wp_insert_post`. */
  publish(content, { as, ...fields } = {}) {
    const post = { post_title: 'A page', post_type: 'page', post_status: 'publish', ...fields };
    return this.php(
      `$id = wp_insert_post(wp_slash($input), true);
      return is_wp_error($id) ? $id : ['id' => $id, 'url' => get_permalink($id)];`,
      { post_name: randomUUID(), ...post, post_content: content },
      as,
    );
  }

  contentOf(id) {
    return this.php('return get_post($input)->post_content;', id);
  }

  deletePosts(...types) {
    this.php(
      `foreach (get_posts(['post_type' => $input, 'numberposts' => -1]) as $post) wp_delete_post($post->ID, true);`,
      types,
    );
  }

  #sessions = new Map();

  /** Logs in through the form, once for each user, and gives the cookies. */
  async cookiesOf(user) {
    if (!this.#sessions.has(user)) {
      const body = new URLSearchParams({ log: user, pwd: this.password });
      const options = { method: 'POST', body, redirect: 'manual' };
      const { headers } = await fetch(`${this.url}/wp-login.php`, options);
      const pairs = headers.getSetCookie().map((cookie) => cookie.split(';')[0].split('='));
      this.#sessions.set(user, Object.fromEntries(pairs));
    }
    return this.#sessions.get(user);
  }

  /** Fetches a path or an address of the site, as a visitor unless `as` names a user. */
  async fetch(path, { as, headers, ...options } = {}) {
    const cookies = Object.entries(as ? await this.cookiesOf(as) : {});
    const cookie = cookies.map((pair) => pair.join('=')).join('; ');
    return fetch(new URL(path, this.url), { ...options, headers: { cookie, ...headers } });
  }

  async html(path, options) {
    const response = await this.fetch(path, options);
    if (!response.ok) throw new Error(`${path}: ${response.status} ${this.complaints()}`);
    return response.text();
  }

  /** Uploads as the block editor does. Gives `{ id, url }`, or `{ refusal }`. */
  async upload(name, content, as = 'administrator') {
    const nonce = await this.html('/wp-admin/admin-ajax.php?action=rest-nonce', { as });
    const body = new FormData();
    body.set('file', new Blob([content]), name);
    const options = { as, method: 'POST', body, headers: { 'x-wp-nonce': nonce } };
    const response = await this.fetch('/wp-json/wp/v2/media', options);
    const { id, source_url: url, message } = await response.json();
    return response.ok ? { id, url } : { refusal: message };
  }
}
