import { shared } from './shared.js';

/** Work for one frame. Every task's `read` runs before any task's `write`. */
export interface FrameTask {
  read?(): void;
  write?(): void;
}

/** A write may schedule more work for the same frame, but not for ever. */
const MAX_ROUNDS = 6;

const frame = shared('frame', () => ({
  tasks: new Set<FrameTask>(),
  requested: false,
  flushing: false,
}));

/** Runs the task once before the next paint, however often it is scheduled. */
export function schedule(task: FrameTask): void {
  frame.tasks.add(task);
  if (!frame.flushing) requestFrame();
}

export function unschedule(task: FrameTask): void {
  frame.tasks.delete(task);
}

/** Runs the scheduled tasks now: for resize callbacks, which come after the frame's own run. */
export function flush(): void {
  if (frame.flushing) return;
  frame.flushing = true;
  for (let round = 0; round < MAX_ROUNDS && frame.tasks.size; round++) {
    const tasks = [...frame.tasks];
    frame.tasks.clear();
    runPhase(tasks, 'read');
    runPhase(tasks, 'write');
  }
  frame.flushing = false;
  if (frame.tasks.size) requestFrame();
}

/** Runs `work` while the tasks that were already waiting are out of reach of a flush. */
export function withoutWaitingTasks(work: () => void): void {
  const waiting = [...frame.tasks];
  frame.tasks.clear();
  work();
  waiting.forEach(schedule);
}

/** One task's failure must not stop the others, which may belong to other elements. */
export function runPhase(tasks: Iterable<FrameTask>, phase: keyof FrameTask): void {
  for (const task of tasks) {
    try {
      task[phase]?.();
    } catch (error) {
      reportError(error);
    }
  }
}

function requestFrame(): void {
  if (frame.requested) return;
  frame.requested = true;
  requestAnimationFrame(() => {
    frame.requested = false;
    flush();
  });
}

/**
 * Calls `step` each frame with the ms since its first call and since its last, until it returns
 * false. What it scrolls is seen by other elements in the same frame. Returns a way to stop it.
 */
export function animate(step: (elapsed: number, delta: number) => boolean): () => void {
  let start: number | undefined;
  let last: number | undefined;
  let stopped = false;
  let handle = requestAnimationFrame(function tick(now) {
    const more = step(now - (start ??= now), now - (last ?? now));
    last = now;
    if (more && !stopped) handle = requestAnimationFrame(tick);
    flush();
  });
  return () => {
    stopped = true;
    cancelAnimationFrame(handle);
  };
}
