import '../../src/index.ts';
import { wheel } from '../support/input.js';
import { expect, frames, mount, record, rectOf, until, untilNear } from '../support/page.js';

const { modules } = await (await fetch('/custom-elements.json')).json();
const TAGS = modules.map(({ declarations }) => declarations[0].tagName);

describe('defer-hydration', () => {
  for (const tag of TAGS)
    it(`keeps <${tag}> as it was written until it is removed`, async () => {
      const markup = `<${tag} defer-hydration=""><p>Text</p></${tag}>`;
      const parent = await mount(`<appbar-connection>${markup}</appbar-connection>`);
      const element = parent.firstChild;
      parent.append(element);
      await frames(2);
      expect([element.outerHTML, element.shadowRoot]).to.deep.equal([markup, null]);
      element.removeAttribute('defer-hydration');
      await element.updateComplete;
      expect(element.shadowRoot.firstElementChild).to.exist;
    });

  it('holds the first event back for a late listener', async () => {
    const detector = await mount('<detect-scroll defer-hydration><p>Text</p></detect-scroll>');
    const heard = record(detector, 'scroll-metrics-change');
    detector.removeAttribute('defer-hydration');
    await until(() => heard.length);
  });

  for (const order of [
    ['app-bar', 'appbar-connection'],
    ['appbar-connection', 'app-bar'],
  ])
    it(`joins a bar to its connection when <${order[0]}> starts first`, async () => {
      const box = await mount(`<div><appbar-connection defer-hydration style="height: 300px">
        <app-bar defer-hydration min-extent="40" max-extent="100"></app-bar>
        <div style="height: 2000px"></div></appbar-connection></div>`);
      for (const tag of order) {
        box.querySelector(tag).removeAttribute('defer-hydration');
        await frames(2);
      }
      await wheel({ x: 200, y: 200 }, 120);
      await wheel({ x: 200, y: 200 }, 120);
      await untilNear(() => rectOf(box.querySelector('app-bar')).bottom, 40);
    });

  for (const tag of ['detect-scroll', 'auto-scroll', 'refresh-indicator', 'scroll-configuration'])
    it(`keeps the scroll position through a layout just after <${tag}> starts`, async () => {
      const box = await mount(`<div style="height: 300px; overflow: auto">
        <${tag} defer-hydration><div style="height: 2000px"></div></${tag}></div>`);
      box.scrollTop = 500;
      box.firstElementChild.removeAttribute('defer-hydration');
      expect(box.scrollTop).to.equal(500);
      await frames(2);
      expect(box.scrollTop).to.equal(500);
    });
});
