import { css } from 'lit';

export const refreshStyles = /* @__PURE__ */ css`
  /* Fixed, so that it adds nothing to the layout or to the scroll range. */
  .frame {
    position: fixed;
    z-index: 2;
    top: 0;
    left: 0;
    /* Something to measure its scale by. */
    min-width: 16px;
    display: grid;
    place-items: start center;
    overflow: clip;
    pointer-events: none;
  }
  .frame > * {
    grid-area: 1 / 1;
  }
  button {
    margin: 10px;
  }
  .failure {
    display: flex;
    gap: 4px;
    align-items: center;
    min-height: 44px;
    margin: 10px;
    padding-inline: 16px 0;
    border-radius: 24px;
    outline: 1px solid GrayText;
    background: var(
      --refresh-background,
      var(--scroll-background, var(--_page-background, Canvas))
    );
    box-shadow: 0 1px 5px #0005;
    color: var(--scroll-color);
  }
  .failure:has([hidden]) {
    padding-inline: 16px;
  }
  .failure button {
    flex: none;
    margin: 6px;
  }
  /* Not hidden, since the keyboard still has to reach the button. */
  .away .failure:not(:has(:focus-visible)) {
    clip-path: inset(50%);
  }
  .indicator {
    display: grid;
    place-items: center;
    min-height: 56px;
  }
  .spinner {
    padding: 9px;
    border-radius: 50%;
    background: var(
      --refresh-background,
      var(--scroll-background, var(--_page-background, Canvas))
    );
    box-shadow: 0 1px 5px #0005;
    color: var(--refresh-color, var(--scroll-color, currentColor));
  }
  .bouncing .spinner {
    background: none;
    box-shadow: none;
  }
  svg {
    display: block;
    width: 22px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.5;
    stroke-linecap: round;
    stroke-dasharray: calc(44px * var(--refresh-progress)) 60px;
    rotate: calc(270deg * var(--refresh-progress));
  }
  :host(:state(pulling)) svg {
    opacity: 0.5;
  }
  @media (prefers-reduced-motion: no-preference) {
    :host(:state(refreshing)) svg {
      animation: spin 0.8s linear infinite;
    }
  }
  @media print {
    .frame {
      display: none;
    }
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
`;
