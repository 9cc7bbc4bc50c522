import { css } from 'lit';

/** The bars' effects, in the author's tree. */
export const effectStyles = /* @__PURE__ */ css`
  :where([data-appbar-effect]) {
    --_fade: none;
    --_untouchable: none;
    --_rise: none;
    --_fade-direction: normal;
    --_fade-span: max(0.001, var(--appbar-fade-end, 1) - var(--appbar-fade-start, 0));
    --_fade-from: (var(--appbar-fade-end, 1) - var(--_fade-span));
  }
  :where([data-appbar-effect~='fade-on-shrink' i]) {
    --_progress: var(--appbar-shrinked, 0);
  }
  :where([data-appbar-effect~='fade-on-expand' i]) {
    --_progress: var(--appbar-expanded, 1);
    --_fade-direction: reverse;
    --_fade-from: (1 - var(--appbar-fade-end, 1));
  }
  :where([data-appbar-effect*='fade-on-' i]) {
    --_fade: scrollwork-fade;
    --_untouchable: scrollwork-untouchable;
    --_opacity: calc((var(--appbar-fade-end, 1) - var(--_progress)) / var(--_fade-span));
    opacity: var(--_opacity);
    /* What has faded out takes no clicks, yet stays in reach of the keyboard. */
    clip-path: inset(clamp(-100vmax, 50% - var(--_opacity) * 1000000px, 50%));
  }
  :where([data-appbar-effect~='parallax' i]) {
    --_rise: var(--_clipped-rise, none);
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

  /* The same values, from the scroll offset itself. Resets for reduced motion would distort them. */
  @media screen and (prefers-reduced-motion: no-preference) {
    :where(:state(scroll-driven) [data-appbar-effect]) {
      --_collapsing: var(--_from) calc(var(--_from) + var(--_range));
      --_fading: calc(var(--_from) + var(--_range) * var(--_fade-from))
        calc(var(--_from) + var(--_range) * (var(--_fade-from) + var(--_fade-span)));
      animation-name: var(--_fade), var(--_rise), var(--_untouchable);
      animation-range: var(--_fading), var(--_collapsing);
      animation-direction: var(--_fade-direction), normal;
      animation-timing-function: linear, linear, step-end;
      animation-fill-mode: both;
      animation-timeline: var(--_timeline);
    }
  }
  @keyframes scrollwork-fade {
    from {
      opacity: 1;
    }
    to {
      opacity: 0;
    }
  }
  @keyframes scrollwork-rise {
    from {
      translate: 0 calc(-1 * var(--appbar-pixels));
    }
    to {
      translate: 0 calc(var(--_range) * (1 - var(--appbar-parallax, 0.5)) - var(--appbar-pixels));
    }
  }
  /* Kept apart from the fade, because the compositor runs either all of an animation or none of it. The clip would hide what
     fades back in until script ran. */
  @keyframes scrollwork-untouchable {
    from {
      clip-path: none;
    }
    to {
      clip-path: none;
      pointer-events: none;
    }
  }
`;
