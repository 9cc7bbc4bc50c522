// In a minified file, turns the `#private` members of classes that no page sees into plain ones,
// which need no declaration.
import { parseAst } from 'rollup/parseAst';
import { privateNames } from './private-names.mjs';
import { edited } from './repack.mjs';
import { nodesIn } from './shrink.mjs';

/** Only a member with one of these names is made plain, and no other property is given one. */
export const PLAIN_NAMES = [...'etnriaoscludfpmhg'];
/** A field that marks a class through the minifiers, which change the class's name. */
const MARK = '$plain';

export const withMarkedClasses = (code) =>
  code.replace(/^class (\w+)(\$\d+)? \{/gm, (opening, name) =>
    privateNames().classes.includes(name) ? `${opening}${MARK};` : opening,
  );

export function withPlainFields(code) {
  const edits = [];
  for (const body of nodesIn(parseAst(code))) {
    const mark = body.type === 'ClassBody' && body.body.find(({ key }) => key?.name === MARK);
    if (!mark) continue;
    edits.push([mark.start, mark.end, '']);
    const nodes = nodesIn(body);
    const hasInnerClass = nodes.some((node) => node !== body && node.type === 'ClassBody');
    if (hasInnerClass || nodes.some(({ left }) => left?.type === 'PrivateIdentifier')) continue;
    const isPlain = ({ type, name }) => type === 'PrivateIdentifier' && PLAIN_NAMES.includes(name);
    const bare = body.body.filter(({ key, value }) => !value && isPlain(key));
    for (const { start, end } of bare) edits.push([start, end, '']);
    for (const { start } of nodes.filter(isPlain))
      if (!bare.some((field) => field.start === start))
        edits.push([start, start + 1, /\w/.test(code[start - 1]) ? ' ' : '']);
  }
  return edited(code, edits);
}
