// Tells a return to an address from a fresh visit, which the history entry alone does not.
import { elementsOf } from './dom.js';
import { navigationOf } from './history-entry.js';

/** Another object for each arrival. */
interface Arrival {
  /** The address that loading, Back or Forward has led to, until the reader moves on. */
  returnedTo?: string;
}

type Navigating = Event & {
  navigationType?: string;
  hashChange?: boolean;
  destination?: { url: string };
};

const arrivals = new WeakMap<Window, Arrival>();

const addressOf = ({ location }: Window): string => location.href.split('#')[0];

export const endArrival = (view: Window): void => void arrivals.set(view, {});

/** The first call adds listeners that are never removed, because going Back starts on another route. */
export function arrivalOf(view: Window): Arrival {
  if (!arrivals.has(view)) {
    /** The address of the last link followed. A link to a fragment fires `popstate`, just as Back does. */
    let followed: string | undefined;
    const arrive = (): void => {
      arrivals.set(view, followed === view.location.href ? {} : { returnedTo: addressOf(view) });
      followed = undefined;
    };
    const click = (event: Event): void => {
      followed = (elementsOf(event).find((e) => e.matches('a')) as HTMLAnchorElement)?.href;
      endArrival(view);
    };
    navigationOf(view)?.addEventListener('navigate', (event: Navigating) => {
      // A router may rewrite the entry's state in the middle of a return.
      if (event.navigationType === 'replace' && !event.hashChange) return;
      followed = event.navigationType === 'traverse' ? undefined : event.destination?.url;
    });
    view.addEventListener('popstate', arrive);
    view.addEventListener('click', click, true);
    arrive();
  }
  return arrivals.get(view)!;
}

export const isReturn = (view: Window): boolean => arrivalOf(view).returnedTo === addressOf(view);
