import { css } from 'lit';

/** For the bars' effects and their body, in the author's tree. */
export const lightStyles = /* @__PURE__ */ css`
  :where([data-appbar-effect~='fade-on-shrink' i]) {
    --_progress: var(--appbar-shrinked, 0);
  }
  :where([data-appbar-effect~='fade-on-expand' i]) {
    --_progress: var(--appbar-expanded, 1);
  }
  :where([data-appbar-effect*='fade-on-' i]) {
    --_opacity: calc(
      (var(--appbar-fade-end, 1) - var(--_progress)) /
        max(0.001, var(--appbar-fade-end, 1) - var(--appbar-fade-start, 0))
    );
    opacity: var(--_opacity);
    /* What has faded out takes no clicks, yet stays in reach of the keyboard. */
    clip-path: inset(clamp(-100vmax, 50% - var(--_opacity) * 1000000px, 50%));
  }
  :where([data-appbar-effect~='parallax' i]) {
    --_risen: calc(var(--appbar-pixels) * var(--appbar-parallax, 0.5));
    position: absolute;
    z-index: -1;
    inset: 0;
    width: 100%;
    height: calc(var(--appbar-extent) + var(--appbar-pixels));
    object-fit: cover;
    translate: 0 calc(var(--_carried) - var(--_risen));
    clip-path: inset(0 0 calc(var(--appbar-pixels) - var(--_risen)));
  }

  /* Some browsers scroll before they say that focus moved. This has them look where all is in view. */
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
