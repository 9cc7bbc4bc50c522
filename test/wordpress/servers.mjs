// MariaDB on a socket and PHP on loopback, both for one temporary folder.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { HOST } from '../../scripts/server.mjs';

const PACKAGES = [
  'wordpress',
  'wordpress-theme-twentytwentyone',
  'wordpress-theme-twentytwentythree',
  'mariadb-server',
  'php-cli',
  'php-mysql',
];

const isRoot = process.getuid?.() === 0;
// Debian keeps mariadbd off a user's PATH.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

function isInstalled(name) {
  const { stdout } = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', name]);
  return String(stdout) === 'installed';
}

export function installPackages() {
  const missing = PACKAGES.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  const install = ['install', '-y', '-qq', '--no-install-recommends', ...missing];
  if (!isRoot)
    throw new Error(`These tests need Debian's packages:\n\n  sudo apt-get ${install.join(' ')}\n`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', install, { DEBIAN_FRONTEND: 'noninteractive' });
}

/** Resolves once the program has logged `ready`. It ends with this process at the latest. */
async function start(command, args, ready) {
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const kill = () => child.kill('SIGKILL');
  process.prependListener('exit', kill);
  const ended = once(child, 'exit');

  let log = '';
  const match = await new Promise((resolve, reject) => {
    child.stderr.on('data', function read(text) {
      const found = ready.exec((log += text));
      if (!found) return;
      child.stderr.off('data', read).resume();
      resolve(found);
    });
    ended.then(() => reject(new Error(`${command} ended:\n${log}`)), reject);
  });
  return { match, stop: () => (kill(), ended) };
}

/** Starts a server with an empty database `test`, which anyone who can reach the socket may use. */
export async function startDatabase(folder) {
  const socket = join(folder, 'db.sock');
  const options = [
    '--no-defaults',
    `--datadir=${join(folder, 'db')}`,
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=8M',
    '--innodb-flush-log-at-trx-commit=0',
    ...(isRoot ? ['--user=root'] : []),
  ];
  execFileSync('mariadb-install-db', options, { env, stdio: 'pipe' });
  const { stop } = await start(
    'mariadbd',
    [...options, `--socket=${socket}`, '--skip-networking', '--skip-grant-tables'],
    /ready for connections/,
  );
  return { socket, stop };
}

export async function startPhp(root) {
  const args = ['-d', 'opcache.revalidate_freq=0', '-S', `${HOST}:0`, '-t', root];
  const { match, stop } = await start('php', args, /\((http:[^)]+)\) started/);
  return { url: match[1], stop };
}
