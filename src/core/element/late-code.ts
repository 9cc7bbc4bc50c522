import { report } from './report.js';

/** Resolves to a module that is fetched on demand, or reports on the host that it did not come. */
export const lateCode = <Code>(
  host: Element,
  name: string,
  fetching: Promise<Code>,
): Promise<Code | void> =>
  fetching.catch((cause) => {
    const message = `<${host.localName}>: could not load the code for ${name}. ${cause}`;
    report(host, name, new Error(message, { cause }));
  });
