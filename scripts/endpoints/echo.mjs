// For tests of loading: answers with the bytes, type and status that the address asks for.
const waiting = new Map();

/** `gate=name` holds the answer back until `/echo/open?gate=name` is fetched. */
function gate(name) {
  if (!waiting.has(name)) {
    let open;
    waiting.set(name, Object.assign(new Promise((resolve) => (open = resolve)), { open }));
  }
  return waiting.get(name);
}

export default async function echo(context, next) {
  const { hex = '', type = 'application/json', status = 200, length, gate: name } = context.query;
  if (context.path === '/echo/open') {
    gate(name).open();
    context.status = 204;
  } else if (context.path.startsWith('/echo/')) {
    if (name) await gate(name);
    context.respond = false;
    context.res.writeHead(Number(status), {
      'content-type': type,
      // The bytes are the caller's, so they must never run as a page of this origin.
      'content-security-policy': 'sandbox',
      ...(length && { 'content-length': length }),
    });
    context.res[length ? 'write' : 'end'](Buffer.from(hex, 'hex'));
  } else {
    await next();
  }
}
