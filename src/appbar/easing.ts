import { unquote, type Converter } from '../core/element/converters.js';

/** The browser evaluates the curve, so every CSS easing works. Throws for anything else. */
export function easingFunction(easing: string): (progress: number) => number {
  const effect = new KeyframeEffect(null, null, { duration: 1, easing, fill: 'both' });
  const animation = new Animation(effect, null);
  return (progress) => {
    animation.currentTime = progress;
    return effect.getComputedTiming().progress ?? 1;
  };
}

export const easing: Converter<string> = {
  accepts: 'a CSS easing such as ease-out or cubic-bezier(0.2, 0, 0, 1)',
  read(value) {
    try {
      const typed = unquote(value as string).toLowerCase();
      easingFunction(typed);
      return typed;
    } catch {
      return undefined;
    }
  },
};
