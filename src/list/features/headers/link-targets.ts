import { css } from 'lit';
import { isLandedOn, noteLanding } from '../../../core/page/fragment.js';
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
  const landing = noteLanding();
  const target = landing && document.querySelector('sticky-list-item :target');
  // A bar may have placed the target already, and the new margin would hide that it is at its landing.
  if (target && isLandedOn(target)) landing.target = target;
  adoptLightStyles(item, styles, signal);
  if (landing) uncoverLanding(item, position, signal);
}
