import { launcherFor } from './launchers.mjs';

/**
 * A launcher that gives each running test file a browser to itself. Pages of one browser would
 * share its focus and its pointer, and only the one in front would get frames. A browser that has
 * failed, or has been used for longer than its `lifetime` in ms, gets no further file.
 */
export function browserPool(engine) {
  const startTimes = new Map();
  const idle = [];
  const busy = new Map();
  let settings;

  async function take() {
    if (idle.length) return idle.pop();
    const browser = await launcherFor(engine);
    startTimes.set(browser, Date.now());
    await browser.initialize?.(...settings);
    return browser;
  }

  function retire(browser) {
    startTimes.delete(browser);
    return browser.stop();
  }

  return {
    name: engine,
    type: 'pool',
    browserOf: (id) => busy.get(id),
    // Told of several files at once, a WebDriver launcher would put them in frames of one page.
    initialize: async (config, files) => void (settings = [{ ...config, concurrency: 1 }, files]),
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
      const isWorn = Date.now() - startTimes.get(browser) > browser.lifetime;
      let isFit = false;
      try {
        const result = isWorn || !browser.isActive(id) ? {} : await browser.stopSession(id);
        isFit = !isWorn;
        return result;
      } finally {
        busy.delete(id);
        if (isFit) idle.push(browser);
        else await retire(browser);
      }
    },
    stop: () => Promise.all([...startTimes.keys()].map(retire)),
  };
}
