import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from './access.js';
import { FAULTS } from './faults.js';
import { answerGraphql, githubSchema } from './graphql.js';
import { answerRest } from './rest.js';

/** Serves a hub on loopback. */
export class FakeGitHub {
  /** Each with `method`, `path`, `text`, `isWrite` and, for GraphQL, `points`. */
  requests = [];
  /** Given a request and its position, may name one of `FAULTS` or return a function like them. */
  intercept = () => undefined;
  latency = 0;
  mostInFlight = 0;
  #inFlight = 0;
  #server = createServer((request, response) => this.#handle(request, response));

  constructor(hub) {
    this.hub = hub;
  }

  async start() {
    githubSchema();
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#server.address().port}`;
    return this;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  get writes() {
    return this.requests.filter(({ isWrite }) => isWrite);
  }

  #answer(context, isGraphql) {
    if (!context.grants) return [401, { message: 'Bad credentials' }];
    try {
      const body = isGraphql ? answerGraphql(context) : answerRest(context);
      return [body === undefined ? 204 : 200, body];
    } catch (cause) {
      if (cause instanceof Refusal) return [cause.status, { message: cause.message, errors: cause.errors }];
      return [418, { message: `the fake GitHub has a bug: ${cause.stack}` }];
    }
  }

  async #handle(request, response) {
    const arrived = performance.now();
    this.mostInFlight = Math.max(this.mostInFlight, ++this.#inFlight);
    response.on('close', () => this.#inFlight--);
    const { method, headers } = request;
    const url = new URL(request.url, this.url);
    const text = await readText(request).catch(() => '');
    const body = text && headers['content-type']?.includes('json') ? JSON.parse(text) : {};
    const isGraphql = url.pathname === '/graphql';
    const record = {
      method,
      path: url.pathname,
      text,
      isWrite: isGraphql ? /^mutation/.test(body.query) : method !== 'GET',
    };
    const position = this.requests.push(record) - 1;
    const grants = this.hub.tokens.get(headers.authorization?.replace(/^\w+ /, ''));
    const apply = (extra) =>
      this.#answer({ hub: this.hub, method, url, text, body, grants, record, ...extra }, isGraphql);
    const reply = async (status, content, extraHeaders) => {
      const json = JSON.stringify(content);
      if (this.latency > 0) await sleep(Math.max(0, this.latency - (performance.now() - arrived)));
      response.writeHead(status, { 'content-type': 'application/json', ...extraHeaders }).end(json);
    };
    const fault = this.intercept(record, position);
    if (fault) (FAULTS[fault] ?? fault)({ response, reply, apply, isGraphql });
    else reply(...apply());
  }
}
