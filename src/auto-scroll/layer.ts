import { html, nothing, svg, type TemplateResult } from 'lit';
import type { AutoScrollDirection } from './direction.js';
import type { Session } from './session.js';

const ARROWS: Record<string, string> = {
  up: 'M16 4l5 6H11z',
  down: 'M16 28l5-6H11z',
  left: 'M4 16l6 5V11z',
  right: 'M28 16l-6 5V11z',
};

/** What is drawn over the page during a session: the anchor, and the author's cursor. */
export function renderLayer(
  { ways }: Session,
  { noAnchor, direction }: { noAnchor: boolean; direction: AutoScrollDirection },
  cursor: unknown,
): TemplateResult {
  const arrows = ways.map(
    ({ way, exhausted }) =>
      svg`<path part="arrow ${way} ${exhausted ? 'exhausted' : ''}" d=${ARROWS[way]} />`,
  );
  const anchor = html`<div class="anchor">
    <slot name="anchor">
      <svg part="anchor" viewBox="0 0 32 32">
        <circle cx="16" cy="16" r="2" />
        ${arrows}
      </svg>
    </slot>
  </div>`;
  return html`<div class="layer" popover="manual" aria-hidden="true">
    ${noAnchor ? nothing : anchor}
    <div class="cursor"><slot name="cursor-${direction}">${cursor}</slot></div>
  </div>`;
}
