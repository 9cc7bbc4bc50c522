import { html, type TemplateResult } from 'lit';
import { say } from '../core/words/say.js';
import type { EdgeLoader } from './edge-loader.js';

interface RowOptions {
  /** Goes before the names of its slots. */
  prefix: string;
  /** Whether the next load is for the user to ask for. */
  waits: boolean;
  near: boolean;
  /** Whether it lies over the author's scroller. */
  over?: boolean;
}

const MESSAGES = {
  loading: 'Loading…',
  error: 'Could not load more.',
  done: 'All loaded.',
} as const;

/** The message and the button at one edge, for rendering into `root`. */
export function statusRow(
  root: ShadowRoot,
  loader: EdgeLoader,
  { prefix, waits, near, over }: RowOptions,
): TemplateResult {
  const { edge, state } = loader;
  const message = state === 'idle' ? '' : say(root.host, MESSAGES[state]);
  // A button that was pressed stays, or the keyboard's place would be lost.
  const box = root.querySelector<HTMLElement>(`.${edge}:focus-within`);
  const offers = waits || (box && state === 'loading');
  if (!offers) box?.focus({ preventScroll: true });
  const failed = state === 'error';

  return html`<div class="edge ${edge} ${over ? 'over' : ''}" tabindex="-1">
    <div class="status ${state} ${near ? 'near' : ''}" part="status">
      <div role="status">
        <slot name=${prefix + state} ?hidden=${!message}>
          <span class=${state === 'done' ? 'unseen' : 'text'}>${message}</span>
        </slot>
      </div>
      <button
        part="button"
        ?hidden=${!offers}
        aria-disabled=${state === 'loading'}
        @click=${() => loader.load()}
      >
        <slot name=${prefix + (failed ? 'retry' : 'more')}
          >${say(root.host, failed ? 'Try again' : 'Load more')}</slot
        >
      </button>
    </div>
  </div>`;
}
