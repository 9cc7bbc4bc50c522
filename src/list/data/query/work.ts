/** Long work that may be paused at each `yield`, and has to be until a promise that it yields has resolved. */
export type Work<T> = Generator<Promise<unknown> | void, T>;

/** Work yields after this many costly steps, so a smaller change is always finished at once. */
export const STRIDE = 256;

/** Whether work that has done `steps` steps, counted from 0, should yield. */
export const isStrideDone = (steps: number): boolean => steps % STRIDE === STRIDE - 1;
