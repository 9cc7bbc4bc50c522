// Rollup plugins that move to `late/` what scrollwork.js can do without for a moment, or altogether.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { edited } from './repack.mjs';
import { nodesIn } from './shrink.mjs';

/** Each of these modules has one function, which returns nothing and takes an `AbortSignal`. */
export const DEFERRED = [
  'bottom-sheet/bare-text',
  'core/page/page-background',
  'core/page/uncover-landing',
  'list/features/headers/link-targets',
  'list/features/table/paper',
];

/** Replaces such a function with one that fetches it, and then calls it. */
export const deferFunctions = {
  name: 'defer-functions',
  resolveDynamicImport: (path) =>
    path.startsWith('./late/') ? { id: path, external: true } : null,
  transform(code, id) {
    if (!DEFERRED.some((module) => id.replaceAll('\\', '/').endsWith(`/dist/${module}.js`)))
      return null;
    const [, name] = /^export function (\w+)/m.exec(code);
    return `export const ${name} = (...args) => import('./late/${basename(id)}').then(
      (code) => args.some((each) => each?.aborted) || code.${name}(...args), () => {});`;
  },
};

/** By its text, so that a cached `warnings.js` of another build gives no other warning in its place. */
const keyOf = (parts) => createHash('sha256').update(parts.join()).digest().readUint32BE() % 10_000;

/** The fixed text of a warning is only worth its bytes on a page that gets that warning. */
export function lateWarnings() {
  const texts = new Map();
  const isText = ({ type, value } = {}) => type === 'TemplateLiteral' || typeof value === 'string';
  return {
    name: 'late-warnings',
    transform(code, id) {
      if (!/\bwarn(Once)?\(/.test(code) || id.includes('node_modules')) return null;
      if (/core.element.report\.js$/.test(id)) return withLateWarn(code);
      const edits = [];
      for (const { type, callee, arguments: args } of nodesIn(this.parse(code))) {
        const name = type === 'CallExpression' && (callee.name ?? callee.property?.name);
        const message = args?.at(-1);
        if (!/^warn(Once)?$/.test(name) || callee.object?.name === 'console' || !isText(message))
          continue;
        const parts = message.quasis?.map(({ value }) => value.cooked) ?? [message.value];
        const values = (message.expressions ?? []).map(({ start, end }) => code.slice(start, end));
        if (String(texts.get(keyOf(parts)) ?? parts) !== String(parts))
          this.error(`Reword this warning, whose key another has: ${parts}`);
        edits.push([message.start, message.end, `[${[keyOf(parts), ...values]}]`]);
        texts.set(keyOf(parts), parts);
      }
      return edited(code, edits);
    },
    generateBundle() {
      const source = `export default ${JSON.stringify(Object.fromEntries([...texts].sort()))}`;
      this.emitFile({ type: 'asset', fileName: 'late/warnings.js', source });
    },
  };
}

function withLateWarn(code) {
  const late = `export function warn(host, message) {
    if (!isNews(host, String(message))) return;
    const log = (text) => console.warn(\`<\${host.localName}>: \${text}\`);
    if (!Array.isArray(message)) return log(message);
    import('./late/warnings.js')
      .then((texts) => String.raw({ raw: texts.default[message[0]] }, ...message.slice(1)))
      .then(log, () => log(\`warning \${message}. Copy the folder late/ to read it.\`));
  }`;
  const changed = code.replace(/^export function warn\([^]*?^}/m, () => late);
  if (changed === code) throw new Error('report.js has no warn function.');
  return changed;
}
