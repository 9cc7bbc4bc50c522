/** A server that sends nothing for this long has hung. */
const MAX_SILENT_SECONDS = 30;

/** Settles as a wait for the server does, or rejects once that has taken too long. */
export const inTime = <T>(waiting: Promise<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`the server sent nothing for ${MAX_SILENT_SECONDS} seconds`)),
      MAX_SILENT_SECONDS * 1000,
    );
    waiting.then(resolve, reject).finally(() => clearTimeout(timer));
  });
