// Colours code. The browser gets this same module, to colour an example as it is edited.
import hljs from 'highlight.js/lib/core.js';
import bash from 'highlight.js/lib/languages/bash.js';
import css from 'highlight.js/lib/languages/css.js';
import javascript from 'highlight.js/lib/languages/javascript.js';
import json from 'highlight.js/lib/languages/json.js';
import php from 'highlight.js/lib/languages/php.js';
import plaintext from 'highlight.js/lib/languages/plaintext.js';
import typescript from 'highlight.js/lib/languages/typescript.js';
import xml from 'highlight.js/lib/languages/xml.js';

const LANGUAGES = { bash, css, javascript, json, php, plaintext, typescript, xml };
for (const [name, language] of Object.entries(LANGUAGES)) hljs.registerLanguage(name, language);
hljs.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

/** The code as HTML. */
export function highlight(code, name) {
  // Markup that cannot run by itself is fenced as `text`, so that it is not made an example.
  if (name === 'text' && code.startsWith('<')) name = 'html';
  const language = hljs.getLanguage(name) ? name : 'plaintext';
  return hljs.highlight(code, { language, ignoreIllegals: true }).value;
}
