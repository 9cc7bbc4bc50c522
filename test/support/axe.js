import { until } from './page.js';

/** What axe finds in an element of this page, colours aside. */
export async function violations(element) {
  if (!window.axe)
    document.head.append(
      Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' }),
    );
  const axe = await until(() => window.axe);
  const { violations } = await axe.run(element, {
    rules: { 'color-contrast': { enabled: false } },
  });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`);
}

/** What axe finds in the document of a frame, colours included. */
export async function violationsIn(page, options) {
  const script = Object.assign(page.createElement('script'), {
    src: '/node_modules/axe-core/axe.min.js',
  });
  await new Promise((resolve) => page.head.append(Object.assign(script, { onload: resolve })));
  const { violations } = await page.defaultView.axe.run(page, {
    resultTypes: ['violations'],
    ...options,
  });
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 90)} ${nodes[0].failureSummary}`,
  );
}
