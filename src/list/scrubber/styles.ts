import { css } from 'lit';

/** A horizontal lane is a vertical one in another writing mode, so each rule serves both. */
export const scrubberStyles = css`
  .origin {
    position: absolute;
    top: 0;
    left: 0;
    /* Over the list's headers, and below the page's bars. */
    z-index: 1;
  }
  .held {
    z-index: 20;
  }
  .frame {
    --_paper: var(--scroll-background, var(--_page-background, Canvas));
    --_ink: var(--scroll-color, currentColor);
    --_accent: var(--scrubber-color, var(--_ink));
    --_size: var(--scrubber-size, 24px);
    position: absolute;
    top: 0;
    left: 0;
    overflow: clip;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .lane {
    position: absolute;
    inset: 0;
    inset-inline-end: var(--_side);
    display: flex;
    flex-direction: column;
    align-items: end;
    block-size: var(--_length);
    margin-block-start: var(--_start);
  }
  .horizontal {
    direction: ltr;
    writing-mode: vertical-lr;
  }
  .rtl > .horizontal {
    writing-mode: vertical-rl;
  }
  .unused {
    visibility: hidden;
  }
  [role] {
    position: relative;
    box-sizing: border-box;
    inline-size: var(--_size);
    border-radius: 12px;
    outline-offset: -2px;
    color: var(--_accent);
    font-size: 12px;
    font-weight: 600;
    line-height: 1.3;
    cursor: pointer;
    pointer-events: auto;
    touch-action: none;
    -webkit-tap-highlight-color: transparent;
  }
  .rail {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
    margin-block: auto;
    background: color-mix(in srgb, var(--_paper) 85%, transparent);
  }
  :not(.horizontal) > .rail {
    min-width: calc(var(--_characters) * 1ch + 12px);
  }
  .label {
    align-content: center;
    block-size: 28px;
    min-block-size: 0;
    margin-inline: 2px;
    border-radius: 10px;
    overflow: clip;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .horizontal .label {
    flex: 0 1 calc(var(--_characters) * 1ch + 20px);
    height: auto;
    min-width: 0;
    margin: 2px 0;
  }
  .label,
  .bubble {
    unicode-bidi: plaintext;
    writing-mode: horizontal-tb;
  }
  .bubble,
  [part~='current'] {
    background: var(--_accent);
    color: var(--_paper);
    forced-color-adjust: none;
  }
  .thumb {
    --_shift: calc(var(--_progress) * (var(--_length) - 100%));
    flex: none;
    block-size: 48px;
    border: 1px solid color-mix(in srgb, currentColor 40%, transparent);
    background: var(--_paper);
    box-shadow: 0 1px 4px #0004;
    cursor: grab;
    translate: 0 var(--_shift);
  }
  .horizontal .thumb {
    translate: var(--_shift);
  }
  .rtl > .horizontal .thumb {
    translate: calc(-1 * var(--_shift));
  }
  .thumb::before,
  .thumb::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .thumb::after {
    block-size: 4px;
    inline-size: 10px;
    margin: auto;
    border-block: 2px solid;
  }
  .bubble {
    position: absolute;
    top: clamp(22px, var(--_along), 100% - 22px);
    inset-inline-end: calc(100% + 16px);
    box-sizing: border-box;
    min-width: 44px;
    max-width: 12em;
    padding: 0 14px;
    border-radius: 22px;
    box-shadow: 0 2px 8px #0004;
    overflow: clip;
    font-size: 18px;
    line-height: 44px;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
    opacity: 0;
    pointer-events: none;
    translate: 0 -50%;
  }
  .horizontal .bubble {
    inset: auto auto calc(100% + 8px) var(--_along);
    translate: calc(-1 * var(--_across));
  }
  .rtl > .horizontal .bubble {
    inset: auto var(--_along) calc(100% + 8px) auto;
    translate: var(--_across);
  }
  .rail > .bubble {
    --_across: var(--_along);
  }
  .thumb > .bubble {
    --_across: calc(var(--_progress) * 100%);
  }
  .held .bubble,
  :focus-visible > .bubble {
    opacity: 1;
  }
  @media (hover) {
    .thumb:hover > .bubble {
      opacity: 1;
    }
  }
  @media (pointer: coarse) {
    .frame {
      --_size: var(--scrubber-size, 32px);
    }
    .thumb::before {
      inset-inline-start: -14px;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .bubble {
      transition: opacity 0.15s;
    }
  }
  @media (forced-colors: active) {
    .frame {
      --_paper: Canvas;
      --_accent: CanvasText;
    }
  }
  @media print {
    slot {
      --_scrubbed: 0;
    }
    .frame {
      display: none;
    }
  }
`;
