import { launcherFor } from './launchers.mjs';

/**
 * A launcher that gives each running test file a browser to itself. Pages of one browser would
 * share its focus and its pointer, and only the one in front would get frames.
 */
export function browserPool(engine) {
  const all = [];
  const idle = [];
  const busy = new Map();
  let settings;

  async function take() {
    if (idle.length) return idle.pop();
    const browser = await launcherFor(engine);
    all.push(browser);
    await browser.initialize?.(...settings);
    return browser;
  }

  return {
    name: engine,
    type: 'pool',
    browserOf: (id) => busy.get(id),
    initialize: async (...given) => void (settings = given),
    isActive: (id) => busy.has(id),
    getBrowserUrl: (id) => busy.get(id).getBrowserUrl(id),
    startDebugSession: async (id, url) => (await take()).startDebugSession(id, url),
    async startSession(id, url) {
      const browser = await take();
      busy.set(id, browser);
      await browser.startSession(id, url);
    },
    async stopSession(id) {
      const browser = busy.get(id);
      try {
        return browser.isActive(id) ? await browser.stopSession(id) : {};
      } finally {
        busy.delete(id);
        idle.push(browser);
      }
    },
    stop: () => Promise.all(all.map((browser) => browser.stop?.())),
  };
}
