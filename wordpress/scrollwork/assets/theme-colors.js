// Gives the tags the colours of what they stand on. Only the browser knows those: a theme may set
// them in any style sheet, on any wrapper, or by a dark mode.
(() => {
  const { tags } = document.querySelector('meta[name=scrollwork]').dataset;
  const isOpaque = (color) => !/^rgba|\//.test(color);
  let painted = [];

  function backgroundOf(element) {
    if (!element) return 'Canvas';
    const { backgroundColor } = getComputedStyle(element);
    return isOpaque(backgroundColor) ? backgroundColor : backgroundOf(element.parentElement);
  }

  /** The properties that the site has not set itself. */
  function missingOn(element) {
    const style = getComputedStyle(element);
    return [
      [element, '--scroll-background', backgroundOf(element)],
      [element, '--scroll-color', style.color],
    ].filter(([, property]) => !style.getPropertyValue(property));
  }

  function paint() {
    for (const [element, property] of painted) element.style.removeProperty(property);
    const parents = [...document.querySelectorAll(tags)]
      .map((tag) => tag.parentElement)
      .filter((parent) => !parent.closest(tags));
    // The body's are for tags that come later.
    painted = [...new Set([document.body, ...parents])].flatMap(missingOn);
    for (const [element, property, value] of painted) element.style.setProperty(property, value);
  }

  function start() {
    paint();
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', paint);
    const modes = new MutationObserver(paint);
    for (const root of [document.documentElement, document.body])
      modes.observe(root, { attributeFilter: ['class', 'data-theme'] });
  }

  // An optimiser may run this script in the head, without its `defer`.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
})();
