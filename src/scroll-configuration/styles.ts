import { css } from 'lit';

/** The properties by which scrollers in shadow roots opt in. */
export const configurationStyles = css`
  :host {
    --scrollwork-scrollbar-width: initial;
    --scrollwork-overscroll-behavior: initial;
  }
  :host(:state(thin)) {
    --scrollwork-scrollbar-width: thin;
  }
  :host(:state(no-bars)) {
    --scrollwork-scrollbar-width: none;
  }
  :host(:state(contain)) {
    --scrollwork-overscroll-behavior: contain;
  }
  :host(:state(contain):state(quiet)) {
    --scrollwork-overscroll-behavior: none;
  }
`;
