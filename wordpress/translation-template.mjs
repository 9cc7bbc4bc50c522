// Writes the plugin's .pot file from its sources, so that it is never out of date.

const STRING = String.raw`'((?:[^'\\]|\\.)*)'`;
/** A translators' comment, or a call with one text or with a singular and a plural. */
const COMMENT_OR_CALL = new RegExp(
  String.raw`/\* (translators:.*?) \*/|\b(?:__|_n|esc_html_[_e])\(\s*${STRING},\s*(?:${STRING},[^']+)?'scrollwork'`,
  'g',
);

const HEADER = String.raw`msgid ""
msgstr ""
"Project-Id-Version: Scrollwork\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"X-Domain: scrollwork\n"
`;

const unescaped = (text) => text?.replace(/\\(['\\])/g, '$1');

function* messagesIn(path, code) {
  let comment;
  for (const [, said, text, plural] of code.matchAll(COMMENT_OR_CALL)) {
    if (!said) yield { path, comment, text: unescaped(text), plural: unescaped(plural) };
    comment = said;
  }
}

/** The messages all have one text. */
function entryOf(messages) {
  const [{ text, plural }] = messages;
  const lines = (start, name) =>
    [...new Set(messages.map((message) => message[name]))]
      .filter(Boolean)
      .map((line) => `${start} ${line}`);
  return [
    ...lines('#.', 'comment'),
    ...lines('#:', 'path').map((line) => `${line}:1`),
    `msgid ${JSON.stringify(text)}`,
    ...(plural
      ? [`msgid_plural ${JSON.stringify(plural)}`, 'msgstr[0] ""', 'msgstr[1] ""']
      : ['msgstr ""']),
    '',
  ].join('\n');
}

/**
 * `sources` are pairs of a path in the plugin and its code. Tools make a script's translations from
 * those paths. `others` are messages that no call names, each `{ text, comment }`.
 */
export function translationTemplate(sources, others) {
  const byText = new Map();
  for (const message of [
    ...sources.flatMap(([path, code]) => [...messagesIn(path, code)]),
    ...others,
  ])
    byText.set(message.text, [...(byText.get(message.text) ?? []), message]);
  return [HEADER, ...[...byText.values()].map(entryOf)].join('\n');
}
