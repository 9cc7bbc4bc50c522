import { css } from 'lit';

/** The controls are in the author's tree, and any rule of theirs wins over these. */
export const controlStyles = css`
  @layer scrollwork {
    :where([data-query-controls] ~ *) ::highlight(scrollwork-match) {
      background-color: #ffd84d;
      color: #000;
    }
    :where([data-query-controls]) {
      --_edge: color-mix(in srgb, currentColor 45%, transparent);
      display: flex;
      flex: none;
      flex-wrap: wrap;
      gap: 0.6em 0.9em;
      align-items: center;
      margin-block: 0 0.9em;

      & :where(input, select, button) {
        box-sizing: border-box;
        min-width: 0;
        height: 2.4em;
        margin: 0;
        padding: 0 0.65em;
        border: 1px solid var(--_edge);
        border-radius: 0.45em;
        background: transparent;
        color: inherit;
        font: inherit;
      }
      & :where(option) {
        background: Canvas;
        color: CanvasText;
      }
      & :where(button, summary) {
        cursor: pointer;
      }
      & :where(button) {
        background: color-mix(in srgb, currentColor 7%, transparent);
      }
      & :where([aria-disabled]) {
        opacity: 0.55;
        cursor: default;
      }
      & > :where(input) {
        flex: 1 1 20em;
      }
      & > :where(span) {
        margin-inline-end: auto;
        font-variant-numeric: tabular-nums;
      }
      & :where(output, summary) {
        font-weight: 600;
      }
      & :where(details) {
        flex: 1 1 100%;
        min-width: 0;
      }
      & :where(summary) {
        width: fit-content;
        padding-block: 0.2em;
      }
      & :where(details > div) {
        display: flex;
        flex-wrap: wrap;
        gap: 0.6em 0.9em;
        align-items: end;
        margin-top: 0.4em;
      }
      & :where(details > div > :is(label, fieldset)) {
        display: grid;
        flex: 1 1 11em;
        gap: 0 0.4em;
        min-width: 0;
        max-width: 24em;
        margin: 0;
        padding: 0;
        border: 0;
      }
      & :where(fieldset) {
        flex-basis: 14em;
        grid-template-columns: 1fr 1fr;

        &:has([type='date']) {
          flex-basis: 19em;
        }
      }
      & :where(label > span, legend) {
        padding: 0 0 0.2em;
        overflow: clip;
        font-size: 0.85em;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      & :where(select, fieldset input) {
        width: 100%;
      }
      & :where([hidden]) {
        display: none;
      }

      /* The paper says which rows it shows, by the search and the filters that are open. */
      @media print {
        & :where(button, input[type='search']:placeholder-shown) {
          display: none;
        }
      }
    }
  }
`;
