import { css } from 'lit';

export const styles = css`
  .frame {
    --_size: var(--scroll-bar-size, 12px);
    position: absolute;
    top: 0;
    left: 0;
    overflow: clip;
    pointer-events: none;
  }
  .track {
    position: absolute;
    background: var(--scroll-bar-track-color, transparent);
    cursor: default;
    pointer-events: auto;
    touch-action: none;
  }
  .track.vertical {
    inset-block: 0 var(--_corner-height, 0);
    inset-inline-end: 0;
    width: var(--_size);
  }
  .track.horizontal {
    inset-inline: 0 var(--_corner-width, 0);
    bottom: 0;
    height: var(--_size);
  }
  .thumb {
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    border: calc(var(--_size) / 4) solid transparent;
    border-radius: var(--scroll-bar-radius, 99px);
    background: var(--scroll-bar-color, #888) padding-box;
  }
  .track:hover .thumb,
  .thumb.held {
    border-width: calc(var(--_size) / 6);
    background-color: var(--scroll-bar-active-color, var(--scroll-bar-color, #777));
  }
  /* In forced colours the bar never hides, so that users do not have to search for it. */
  @media not (forced-colors: active) {
    .idle .track {
      opacity: 0;
      pointer-events: none;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .idle .track {
      transition: opacity 0.3s;
    }
  }
  @media (forced-colors: active) {
    .thumb {
      forced-color-adjust: none;
      background-color: ButtonText !important;
    }
  }
  @media print {
    .frame {
      display: none;
    }
  }
`;
