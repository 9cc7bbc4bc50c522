// `animate-changes` and `stay-at-start`: what the reader sees when rows come, go or move.
import type { ListFeature } from '../../dom/list-handle.js';
import { LIST_PORT, type ListPort } from '../../dom/list-port.js';
import { resultsStart } from '../results-start.js';
import { changeAnimation } from './change-animation.js';

type Host = HTMLElement & {
  [LIST_PORT]: ListPort;
  animateChanges: boolean;
  stayAtStart: boolean;
  reverse: boolean;
  items?: unknown;
};

export function changeFeatures(element: Element): Pick<ListFeature, 'busy'>[] {
  const host = element as Host;
  const list = host[LIST_PORT];
  const watched = {
    restarts: 0,
    get rows() {
      return host.stayAtStart && host.items;
    },
  };
  return [resultsStart(host, list, watched), changeAnimation(host, list)];
}
