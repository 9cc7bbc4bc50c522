// For the demo of ranges: a million made-up readings, each computed from its number.
import { setTimeout as delay } from 'node:timers/promises';

const TOTAL = 1_000_000;
const MAX_LIMIT = 100;
const STATIONS = ['Bass Rock', 'Fair Isle', 'Lundy', 'Rathlin', 'Skomer', 'St Kilda', 'Tiree'];
const HOUR = 3_600_000;
const LATEST = Date.UTC(2026, 0, 1);

function readingAt(index) {
  const noise = (Math.imul(index, 2654435761) >>> 8) / 2 ** 24;
  return {
    id: index + 1,
    station: STATIONS[index % STATIONS.length],
    time: new Date(LATEST - Math.floor(index / STATIONS.length) * HOUR).toISOString(),
    wind: Math.round(noise * 320) / 10,
    gale: noise > 0.85,
  };
}

/** `offset` and `limit` choose the rows, and `station` filters them. It answers as slowly as a real one. */
export default async function records(context, next) {
  if (context.path !== '/api/readings') return next();
  const whole = (name, fallback) =>
    Math.max(0, Math.floor(Number(context.query[name] ?? fallback)) || 0);
  const station = STATIONS.indexOf(context.query.station);
  const [first, step] = station < 0 ? [0, 1] : [station, STATIONS.length];
  const total = Math.ceil((TOTAL - first) / step);
  const offset = whole('offset', 0);
  const length = Math.max(0, Math.min(whole('limit', 50), MAX_LIMIT, total - offset));
  await delay(200);
  context.set('x-total-count', String(total));
  context.body = Array.from({ length }, (_, at) => readingAt(first + (offset + at) * step));
}
