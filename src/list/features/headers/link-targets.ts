import { css } from 'lit';
import { uncoverLanding } from '../../../core/page/uncover-landing.js';
import { adoptLightStyles } from '../../../core/page/light-styles.js';
import type { ScrollPosition } from '../../../core/scroll/scroll-position.js';

const styles = css`
  :where(sticky-list-item [id]) {
    scroll-margin-top: var(--_header-cover);
  }
`;

/** Has a link's target within a `<sticky-list-item>` come to rest below the stuck header. */
export function clearLinkTargets(
  item: Element,
  position: ScrollPosition,
  signal: AbortSignal,
): void {
  adoptLightStyles(item, styles, signal);
  if (location.hash) uncoverLanding(item, position, signal);
}
