// Makes each HTML example editable, and shows it running once it is near the viewport.
import { createFrame, wholePage } from './frame.js';

const TYPING_PAUSE = 400;
const MAX_MESSAGES = 5;

const EDITOR =
  '<textarea wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"></textarea>';
const CONTROLS = `
  <div class="bar">
    <span>Edit the code, and see it run.</span>
    <button class="copy" title="Copy as a whole page" aria-live="polite">Copy</button>
    <button class="reset">Reset</button>
  </div>
  <div class="result"></div>
  <div class="messages" role="log"></div>`;

/** Known before it runs, so that the page does not shift: its first box, and room for controls. */
function heightFor(source) {
  const box = Number(/\bheight: (\d+)px/.exec(source)?.[1]);
  if (!(box >= 150 && box <= 400)) return 400;
  return box + (/<(input|button|output)/.test(source) ? 80 : 24);
}

function enliven(example, number) {
  example.insertAdjacentHTML('beforeend', CONTROLS);
  const [source, bar, result, messages] = example.children;
  source.insertAdjacentHTML('beforeend', EDITOR);
  const [shown, editor] = source.children;
  const code = shown.firstElementChild;
  const original = code.textContent;
  const [copy, reset] = bar.querySelectorAll('button');
  let timer;

  function report(kind, text) {
    // An error in a listener comes again with each event.
    if ([...messages.children].some(({ textContent }) => textContent === text)) return;
    if (messages.children.length === MAX_MESSAGES) messages.firstChild.remove();
    messages.append(
      Object.assign(document.createElement('p'), { className: kind, textContent: text }),
    );
  }

  function run() {
    clearTimeout(timer);
    nearness.disconnect();
    result.replaceChildren(
      createFrame(editor.value, `Result of example ${number}`, report, editor),
    );
    messages.replaceChildren();
  }

  // The editor's own text is transparent, and lies over this copy.
  async function repaint() {
    // A last line that is empty would otherwise have no height.
    const text = () => `${editor.value}\n`;
    code.textContent = text();
    const { highlight } = await import('./highlight.js');
    code.innerHTML = highlight(text(), 'html');
  }

  source.removeAttribute('tabindex');
  shown.ariaHidden = 'true';
  editor.value = original;
  editor.ariaLabel = `Code of example ${number}`;
  result.style.height = `${heightFor(original)}px`;
  editor.addEventListener('input', () => {
    repaint();
    clearTimeout(timer);
    timer = setTimeout(run, TYPING_PAUSE);
  });
  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(wholePage(editor.value));
      copy.textContent = 'Copied';
    } catch {
      report('problem', 'The browser does not allow copying here. Select the code instead.');
    }
  });
  for (const type of ['blur', 'pointerleave'])
    copy.addEventListener(type, () => (copy.textContent = 'Copy'));
  reset.addEventListener('click', () => {
    editor.value = original;
    repaint();
    run();
  });
  const nearness = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && run(),
    { rootMargin: '200px' },
  );
  nearness.observe(result);
}

document.querySelectorAll('.example').forEach((example, index) => enliven(example, index + 1));

// On a phone the contents cover the page, and a link within the page would leave them open.
const contents = document.querySelector('#site-contents');
contents.addEventListener('click', ({ target }) => {
  if (target.closest('a')) contents.togglePopover(false);
});
// The list is longer than most windows.
contents.scrollTop = (contents.querySelector('[aria-current]')?.offsetTop ?? 0) - innerHeight / 2;
