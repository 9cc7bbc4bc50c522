import { html, type TemplateResult } from 'lit';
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
  idle: '',
  loading: 'Loading…',
  error: 'Could not load more.',
  done: 'All loaded.',
};

/** The message and the button at one edge, for rendering into `root`. */
export function statusRow(
  root: ParentNode,
  loader: EdgeLoader,
  { prefix, waits, near, over }: RowOptions,
): TemplateResult {
  const { edge, state } = loader;
  const message = MESSAGES[state];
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
          >${failed ? 'Try again' : 'Load more'}</slot
        >
      </button>
    </div>
  </div>`;
}
