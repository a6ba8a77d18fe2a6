// What can go wrong with one request. `apply` carries the request out and gives its status and body.
const SECONDARY = 'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.';
const SOMETHING_WRONG = 'Something went wrong while executing your query. This may be the result of a timeout.';

function withoutLastField(data) {
  const inner = data?.repository ?? data ?? {};
  const alias = Object.keys(inner).at(-1);
  inner[alias] = null;
  return {
    data,
    errors: [
      {
        type: 'RESOURCE_LIMITS_EXCEEDED',
        path: ['repository', alias],
        message: 'Resource limits for this query exceeded.',
      },
    ],
  };
}

export const FAULTS = {
  'server error': ({ reply }) => reply(500, { message: 'Server Error' }),
  'bad gateway': ({ response }) =>
    response.writeHead(502, { 'content-type': 'text/html' }).end('<html>Bad Gateway</html>'),
  'dropped connection': ({ response }) => response.destroy(),
  'no answer': () => undefined,
  'secondary rate limit': ({ reply }) => reply(403, { message: SECONDARY }, { 'retry-after': '0' }),
  'primary rate limit': ({ reply, isGraphql }) => {
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000)) };
    const message = 'API rate limit exceeded for installation.';
    return isGraphql
      ? reply(200, { errors: [{ type: 'RATE_LIMITED', message }] }, headers)
      : reply(403, { message }, headers);
  },
  'partial data': ({ reply, apply, isGraphql, response }) => {
    const [status, body] = apply();
    if (isGraphql) return reply(200, withoutLastField(body.data));
    const text = JSON.stringify(body ?? {});
    response.writeHead(status, { 'content-type': 'application/json' }).end(text.slice(0, text.length / 2));
  },
  'applied, then an error': ({ reply, apply, isGraphql }) => {
    apply({ isBrokenOff: true });
    return isGraphql
      ? reply(200, { data: null, errors: [{ message: SOMETHING_WRONG }] })
      : reply(502, { message: 'Bad Gateway' });
  },
  'applied, reply lost': ({ apply, response }) => {
    apply();
    response.destroy();
  },
};
