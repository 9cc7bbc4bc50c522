export type AutoScrollDirection =
  'none' | 'up' | 'down' | 'left' | 'right' | 'up-left' | 'up-right' | 'down-left' | 'down-right';

/** The names of each axis's two ways, the negative one first. */
export const WAYS = { vertical: ['up', 'down'], horizontal: ['left', 'right'] } as const;

/** Only the signs count: positive is down or to the right. */
export function directionOf(vertical: number, horizontal: number): AutoScrollDirection {
  const ways = [
    vertical && WAYS.vertical[Number(vertical > 0)],
    horizontal && WAYS.horizontal[Number(horizontal > 0)],
  ];
  return (ways.filter(Boolean).join('-') || 'none') as AutoScrollDirection;
}

const COMPASS: Record<string, string> = { up: 'n', down: 's', left: 'w', right: 'e' };

/** The CSS cursor that points in `direction`. */
export const cursorFor = (direction: AutoScrollDirection): string =>
  direction === 'none'
    ? 'all-scroll'
    : `${direction.replace(/(\w+)-?/g, (_, way: string) => COMPASS[way])}-resize`;
