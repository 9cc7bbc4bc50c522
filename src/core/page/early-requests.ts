import { shared } from './shared.js';

interface EarlyRequest {
  /** As the list's attribute had it. */
  url: string;
  /** Undefined if the request has failed. */
  response: Promise<Response | void>;
}

/** The requests that the loader has made for lists, while their code was on its way. */
export const earlyRequests = (): WeakMap<object, EarlyRequest> =>
  shared('early-requests.1', () => new WeakMap<object, EarlyRequest>());
