import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { browserPath, chromiumOptions } from '../../scripts/browsers.mjs';
import { freePort } from './free-port.mjs';
import { HOST } from '../../scripts/server.mjs';

/** Runs a program until the process exits. `stop` ends it sooner, and all that it has started. */
function background(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  process.on('exit', stop);
  return { stdout: child.stdout, stop };
}

async function webkitLauncher(port) {
  const binary = browserPath('webkit');
  const screen = background('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const driver = background('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`], {
    env: { ...process.env, DISPLAY: `:${String(display).trim()}` },
  });
  for (let tries = 0; !(await fetch(`http://${HOST}:${port}/status`).catch(() => null)); tries++) {
    if (tries > 300) throw new Error('WebKitWebDriver did not start.');
    await delay(100);
  }
  const { WebdriverLauncher } = await import('@web/test-runner-webdriver');
  class WebKitLauncher extends WebdriverLauncher {
    /** It keeps the memory of pages that it has left, and at about 4 GB it crashes or stalls. */
    lifetime = 20_000;

    /** Asks the browser nothing, as it may not answer. */
    async stop() {
      clearInterval(this.pendingHeartbeat);
      driver.stop();
      screen.stop();
    }
  }
  return new WebKitLauncher({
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

function testChromiumOptions() {
  const options = chromiumOptions();
  // With these, each file would start a new process, which has compiled nothing yet.
  options.args.push('--disable-features=BackForwardCache,SpareRendererForSitePerProcess');
  return options;
}

export async function launcherFor(engine) {
  if (engine === 'webkit') return webkitLauncher(await freePort());
  const launchOptions =
    engine === 'chromium'
      ? testChromiumOptions()
      : { browser: 'firefox', executablePath: browserPath(engine), args: [] };
  // Puppeteer would have every request reported to it, and in Firefox every reply kept.
  return chromeLauncher({ launchOptions: { ...launchOptions, networkEnabled: false } });
}
