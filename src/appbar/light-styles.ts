import { css } from 'lit';
import { effectStyles } from './effect-styles.js';

/** For the bars' effects and their body, in the author's tree. */
export const lightStyles = /* @__PURE__ */ css`
  ${effectStyles}

  /* Some browsers scroll before they say that focus moved. This margin points them at a place that is already in view. */
  :where([slot='app-bar'] *) {
    scroll-margin-block: calc(-1 * var(--_hidden)) var(--_hidden);
  }

  :where([data-appbar-body]) {
    position: relative;
    box-sizing: border-box;
    max-height: 100%;
  }
  /* Stops a change from restyling all the content. WebKit would not pass a change of a
     non-inherited property to the boxes below. */
  :where([data-appbar-body]) > * {
    --_appbar-lead: 0px;
    --_appbar-reach: 0px;
  }
  [data-appbar-body='stack']::before {
    content: '';
    display: block;
    flex: none;
    height: var(--_appbar-lead);
    margin-bottom: var(--_appbar-gap);
  }
  [data-appbar-body]::after {
    content: '';
    position: absolute;
    top: 0;
    width: 1px;
    height: calc(100% + var(--_appbar-reach));
    visibility: hidden;
  }
  @media print {
    [data-appbar-body]::before,
    [data-appbar-body]::after {
      display: none !important;
    }
  }
`;
