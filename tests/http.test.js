import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished } from 'vitest';
import { previewOf, succeeds, test, textsOf } from './support.js';

async function proxyWith(onConnect) {
  const sockets = [];
  const proxy = createServer().on('connect', (request, socket) => {
    sockets.push(socket.on('error', () => undefined));
    onConnect(request, socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    proxy.close();
  });
  // Only the proxy is asked for this name.
  return {
    GITHUB_API_URL: 'http://api.github.example',
    http_proxy: `http://ana:p%40ss@127.0.0.1:${proxy.address().port}`,
  };
}

test('requests go through the proxy that the environment names', async ({ world }) => {
  world.land({ title: 'Through the tunnel' });
  const asked = new Set();
  const env = await proxyWith(({ url, headers }, socket) => {
    asked.add(`${url} ${atob(headers['proxy-authorization'].split(' ')[1])}`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(new URL(world.server.url).port, '127.0.0.1').on('error', () => undefined)).pipe(socket);
  });
  await succeeds(world.action('draft', {}, { env }));
  expect(world.drafts[0].body).toContain('Through the tunnel');
  expect([...asked]).toEqual(['api.github.example:80 ana:p@ss']);
});

test('a proxy that never answers ends the run', async ({ world }) => {
  const env = await proxyWith(() => undefined);
  const { code, stderr } = await world.cli(['labels'], { env: { ...env, RELEASE_NOTES_TIMEOUT: '0.2' } });
  expect(stderr).toContain('did not answer in time, 5 times in a row');
  expect(code).toBe(2);
});

test('compressed replies are read', async ({ world }) => {
  world.land({ title: 'Größer' });
  world.server.intercept =
    () =>
    ({ response, apply }) => {
      const [status, body] = apply();
      response.writeHead(status, { 'content-encoding': 'gzip' }).end(gzipSync(JSON.stringify(body)));
    };
  expect(textsOf(await previewOf(world))).toEqual(['Größer #1']);
});

test('a redirect within the host is followed with its method and body, as for a renamed repository', async ({
  world,
}) => {
  world.land({ title: 'Moved' });
  world.server.intercept = ({ path, method }) =>
    path.startsWith('/repos/acme/gadget') &&
    (({ reply }) => reply(method === 'GET' ? 301 : 307, {}, { location: path.replace('gadget', 'widget') }));
  world.neighbours.push(Object.create(world, { name: { value: 'acme/gadget' } }));
  await succeeds(world.action('draft', {}, { env: { GITHUB_REPOSITORY: 'acme/gadget' } }));
  expect(world.drafts).toMatchObject([{ body: expect.stringContaining('Moved') }]);
});

test('a reply that breaks off is asked for again', async ({ world }) => {
  world.land({ title: 'Whole' });
  world.server.intercept = (_, position) =>
    position === 0 &&
    (({ response }) => response.writeHead(200, { 'content-length': 100 }).write('{', () => response.destroy()));
  const { stdout, stderr } = await succeeds(world.cli(['preview']));
  expect(stderr).toContain('the connection failed');
  expect(stdout).toContain('Whole');
});
