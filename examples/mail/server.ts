// Stands in for a mail server. The mail is made up.
export interface Mail {
  id: number;
  from: string;
  subject: string;
}

const PAGE_SIZE = 50;
const SENDERS = ['Billing', 'Garden club', 'Library', 'Ferry office', 'Choir'];
const TOPICS = ['Receipt', 'Reminder', 'Timetable', 'Minutes', 'Invitation', 'Survey', 'Notice'];

const write = (id: number): Mail => ({
  id,
  from: SENDERS[id % SENDERS.length],
  subject: `${TOPICS[id % TOPICS.length]} ${id}`,
});

const mails = Array.from({ length: 2000 }, (_, at) => write(2000 - at));
const archived = new Set<number>();
const latency = () => new Promise((resolve) => setTimeout(resolve, 60));

/** The newest matches among the mail before the id `before`. */
export async function listMail(search: string, before: number) {
  await latency();
  const matches = mails.filter(
    ({ id, from, subject }) =>
      id < before &&
      !archived.has(id) &&
      `${from} ${subject}`.toLowerCase().includes(search.toLowerCase()),
  );
  const page = matches.slice(0, PAGE_SIZE);
  return { mails: page, next: matches.length > PAGE_SIZE ? page.at(-1)!.id : undefined };
}

export async function readMail(id: number) {
  await latency();
  return mails.find((mail) => mail.id === id) ?? null;
}

export async function setArchived(ids: number[], isArchived: boolean) {
  await latency();
  for (const id of ids) archived[isArchived ? 'add' : 'delete'](id);
}

/** One new mail is always waiting. */
export async function checkForMail() {
  await latency();
  mails.unshift(write(mails.length + 1));
}
