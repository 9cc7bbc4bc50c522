import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { browserPath, chromiumOptions } from '../../scripts/browsers.mjs';
import { freePort } from './free-port.mjs';
import { HOST } from '../../scripts/server.mjs';

function background(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', ...options });
  process.on('exit', () => child.kill());
  return child;
}

async function webkitLauncher(port) {
  const binary = browserPath('webkit');
  const screen = background('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  background('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`], {
    env: { ...process.env, DISPLAY: `:${String(display).trim()}` },
  });
  for (let tries = 0; !(await fetch(`http://${HOST}:${port}/status`).catch(() => null)); tries++) {
    if (tries > 300) throw new Error('WebKitWebDriver did not start.');
    await delay(100);
  }
  const { WebdriverLauncher } = await import('@web/test-runner-webdriver');
  /** After a crash, the next file gets a new browser. */
  class RestartingLauncher extends WebdriverLauncher {
    async stopSession(id) {
      try {
        return await super.stopSession(id);
      } catch (error) {
        await this.stop();
        this.driverManager = undefined;
        throw error;
      }
    }
  }
  return new RestartingLauncher({
    hostname: HOST,
    port,
    logLevel: 'error',
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation', '--geometry=1000x800'] },
    },
  });
}

export async function launcherFor(engine) {
  if (engine === 'webkit') return webkitLauncher(await freePort());
  const launchOptions =
    engine === 'chromium'
      ? chromiumOptions()
      : { browser: 'firefox', executablePath: browserPath(engine), args: [] };
  return chromeLauncher({ launchOptions });
}
