// Rollup plugins by which a page fetches only the code that it uses.
import { basename } from 'node:path';

/** What the list fetches only for a page or a file that needs it. A copy of an earlier release had none of this. */
export const LATE_FOR_LISTS = [
  'list/data/fetch/page-checks',
  'list/data/readers/server-message',
  'list/data/readers/unusual-files',
  'list/data/readers/workbook',
  'list/features/changes/changes',
  'list/features/data-checks',
  'list/features/page-items',
  'list/features/return-through-pages',
  'core/words/built-in-words',
];

/**
 * What these stand-alone files leave out, and fetch from `late/` beside them when a page needs it.
 * A file that was copied alone has to keep doing all that any release of it has done.
 */
export const LATE_MODULES = {
  scrollwork: [
    'detect-scroll/commands',
    'reading-aids/progress-meter',
    'reading-aids/section-tracker',
    'list/data/fields/all-notations',
    'list/data/query/composing',
    'list/data/query/sort-by-several',
    'list/dom/copy-notice',
    'list/features/query-tools/query-tools',
    'list/features/table/cell-links',
    'list/features/table/table-tools',
    'list/selection/selection-tools',
    'pagination/fetched-styles',
    ...LATE_FOR_LISTS,
  ],
  'infinite-scroll-pagination': ['pagination/fetched-styles'],
  'detect-scroll': ['detect-scroll/commands'],
};

export const isAmong = (modules, path) =>
  modules.some((module) => basename(path, '.js') === basename(module));

export const leaveOut = (modules) => ({
  name: `leave-out ${modules}`,
  resolveDynamicImport: (path) =>
    isAmong(modules, path) ? { id: `./late/${basename(path)}`, external: true } : null,
});

/** Turns each `onDemand(name)` into a dynamic import of the module that `name` comes from. */
export const splitFeatures = {
  name: 'split-features',
  transform(code) {
    let split = code.replace('IS_SPLIT = false', 'IS_SPLIT = true');
    for (const [call, name] of code.matchAll(/\bonDemand\((\w+)\)/g)) {
      const [statement, path] = new RegExp(`import \\{ ${name} \\} from ('.*');`).exec(code);
      split = split
        .replace(statement, '')
        .replace(call, `() => import(${path}).then(({ ${name} }) => ${name})`);
    }
    // The loader defines this tag itself, once a page or a row has it.
    return split.includes('StickyListHeader, StickyListItem]')
      ? split.replace(/import \{ StickyListItem .*|, StickyListItem(?=])/g, '')
      : split;
  },
};

const SHIMS = {
  // What LitElement gets in place of lit-html. An element that renders a plain node needs no more.
  '\0lit-html': `
    export * from '\0templates';
    export { render, noChange } from '\0renderer';`,
  '\0renderer': `
    let renderTemplate;
    export const provide = (render) => { renderTemplate = render; };
    export const noChange = Symbol.for('lit-noChange');
    export function render(value, root, options) {
      if (value?.nodeType) value.parentNode || root.append(value);
      else if (value !== noChange) return renderTemplate(value, root, options);
    }`,
  // Whatever uses a template brings lit-html, which then lends LitElement its `render`.
  '\0templates': `
    import * as lit from 'lit/html.js';
    import { provide } from '\0renderer';
    provide(lit.render);
    export const html = lit.html, svg = lit.svg, nothing = lit.nothing;`,
};

/** LitElement imports lit-html whether or not an element has a template. This resolves that import to a shim. */
export const optionalLitHtml = {
  name: 'optional-lit-html',
  resolveId: {
    order: 'pre',
    async handler(id, importer) {
      if (id in SHIMS) return id;
      if (id !== 'lit-html') return null;
      if (importer.endsWith('lit-element.js')) return '\0lit-html';
      return { ...(await this.resolve(id, importer)), moduleSideEffects: false };
    },
  },
  load: (id) => (id in SHIMS ? { code: SHIMS[id], moduleSideEffects: false } : null),
};

const CSS_TAG = `
  class CSSResult {
    #sheet;
    constructor(cssText) { this.cssText = cssText; }
    get styleSheet() {
      if (!this.#sheet) (this.#sheet = new CSSStyleSheet()).replaceSync(this.cssText);
      return this.#sheet;
    }
    toString() { return this.cssText; }
  }
  export { CSSResult };
  export const unsafeCSS = (text) => new CSSResult(text);
  export const css = (raw, ...values) => new CSSResult(String.raw({ raw }, ...values));
  export const supportsAdoptingStyleSheets = true;
  export const getCompatibleStyle = (style) => style;
  export function adoptStyles(root, styles) {
    root.adoptedStyleSheets = styles.map((style) => style.styleSheet ?? style);
  }`;

/** Every supported browser adopts style sheets, so the files that include Lit leave out its fallback. */
export const adoptedSheetsOnly = {
  name: 'adopted-sheets-only',
  load: (id) => (/reactive-element.css-tag\.js$/.test(id) ? CSS_TAG : null),
};
