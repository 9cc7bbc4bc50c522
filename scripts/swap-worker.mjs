// Swapping names takes a third of the build's time, so it runs on another core.
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { withSwappedNames } from './swap-names.mjs';

if (!isMainThread)
  parentPort.on('message', (code) => parentPort.postMessage(withSwappedNames(code)));

let worker;
/** The worker answers in the order that it was asked. */
const waiting = [];

export function swappedAside(code) {
  worker ??= new Worker(new URL(import.meta.url), { execArgv: [] }).on('message', (swapped) => {
    waiting.shift()(swapped);
    if (!waiting.length) worker.unref();
  });
  worker.ref();
  worker.postMessage(code);
  return new Promise((resolve) => waiting.push(resolve));
}
