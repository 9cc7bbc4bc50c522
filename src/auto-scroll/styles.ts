import { css } from 'lit';

export const styles = css`
  /* Covers the window, so that the pointer is followed over frames and hovers nothing. */
  .layer {
    inset: 0;
    width: auto;
    height: auto;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: clip;
    background: none;
    color: inherit;
    user-select: none;
  }
  .anchor,
  .cursor {
    position: absolute;
    display: grid;
    width: max-content;
    translate: -50% -50%;
    pointer-events: none;
  }
  svg {
    width: var(--auto-scroll-size, 32px);
    border-radius: 50%;
    background: var(--auto-scroll-background, var(--scroll-background, Canvas));
    box-shadow:
      0 0 0 1px #8888,
      0 2px 8px #0004;
    fill: var(--auto-scroll-color, var(--scroll-color, CanvasText));
  }
  [part~='exhausted'] {
    opacity: 0.25;
  }
  @media (forced-colors: active) {
    svg {
      outline: 1px solid;
      fill: CanvasText;
    }
  }
`;
