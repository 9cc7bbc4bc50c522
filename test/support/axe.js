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
