/** An example that is copied from the manual into a file still reads the demos' data from here. */
export default function copiedExamples(context, next) {
  if (/^\/(demo\/.*\.(csv|json)|api\/readings)$/.test(context.path)) {
    context.set({
      'access-control-allow-origin': '*',
      'access-control-expose-headers': 'X-Total-Count',
    });
  }
  return next();
}
