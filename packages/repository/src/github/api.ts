import { setTimeout as sleep } from 'node:timers/promises';
import { count } from '@rn/core';
import * as v from 'valibot';
import type { Reporter } from '../ports.ts';
import {
  connectionError,
  GitHubError,
  type GraphError,
  graphError,
  httpError,
  isTrouble,
  type Purpose,
} from './errors.ts';
import { type HttpReply, send } from './http.ts';

/** All in seconds. */
export interface Patience {
  timeout: number;
  /** Before the first retry; it doubles each time. */
  retryDelay: number;
  /** For rate limits, over the whole run. */
  longestWait: number;
}

export interface Connection {
  token: string;
  apiUrl: string;
  patience: Patience;
  reporter: Reporter;
}

export type Shape<Value> = v.GenericSchema<unknown, Value>;

export interface Request {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** A path below the API's address, with its parts already encoded. */
  url: string;
  data?: unknown;
  contentType?: string;
}

const RETRIES = 4;
const RATE_LIMIT_RETRIES = 8;
export const MOST_IN_FLIGHT = 4;

const graphReply = v.object({
  data: v.nullish(v.record(v.string(), v.unknown())),
  errors: v.optional(
    v.array(
      v.object({
        type: v.optional(v.string()),
        message: v.string(),
        path: v.optional(v.array(v.union([v.string(), v.number()]))),
      }),
    ),
    [],
  ),
});

/** A reply that was cut short or lacks a field must not pass for a whole one. */
export function shaped<Value>(shape: Shape<Value>, data: unknown, purpose: Purpose): Value {
  const result = v.safeParse(shape, data, { abortEarly: true });
  if (result.success) return result.output;
  const place = v.getDotPath(result.issues[0]);
  throw new GitHubError('transient', `GitHub's reply was incomplete${place ? ` at "${place}"` : ''}`, purpose);
}

/** Sends requests, a few at a time, and sits out what is worth sitting out. */
export class Api {
  readonly connection: Connection;
  #inFlight = 0;
  #mostInFlight = MOST_IN_FLIGHT;
  readonly #waiting: (() => void)[] = [];
  #pausedUntil = 0;
  #waited = 0;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  async #send({ method, url, data, contentType }: Request, purpose: Purpose): Promise<HttpReply> {
    const { token, apiUrl, patience } = this.connection;
    const body = typeof data === 'string' || data === undefined ? data : JSON.stringify(data);
    const headers = {
      accept: 'application/vnd.github+json',
      authorization: `token ${token}`,
      'user-agent': 'release-notes',
      ...(body === undefined ? {} : { 'content-type': contentType ?? 'application/json; charset=utf-8' }),
    };
    const signal = AbortSignal.timeout(Math.ceil(patience.timeout * 1000));
    const reply = await send({
      method,
      url: new URL(url.startsWith('/') ? apiUrl + url : url),
      headers,
      body,
      signal,
    }).catch((cause) => {
      throw connectionError(cause, signal.aborted, purpose);
    });
    if (reply.status >= 300) throw httpError(reply, token, purpose);
    return reply;
  }

  async #exchange(request: Request, purpose: Purpose): Promise<HttpReply> {
    while (this.#inFlight >= this.#mostInFlight) await new Promise<void>((resume) => this.#waiting.push(resume));
    this.#inFlight++;
    try {
      if (this.#pausedUntil > Date.now()) await sleep(this.#pausedUntil - Date.now());
      return await this.#send(request, purpose);
    } finally {
      this.#inFlight--;
      this.#waiting.shift()?.();
    }
  }

  /** One try. */
  async rest<Value>(request: Request, shape: Shape<Value>, purpose: Purpose): Promise<Value> {
    return shaped(shape, (await this.#exchange(request, purpose)).data, purpose);
  }

  /** One try. `blame` says whose fault an error is, or null to let it pass. */
  async graphql(
    body: { query: string; variables?: object },
    purpose: Purpose,
    blame: (fault: GraphError) => Purpose | null = () => purpose,
  ): Promise<Record<string, unknown>> {
    const url = `${this.connection.apiUrl.replace(/\/v3$/, '')}/graphql`;
    const { data, headers } = await this.#exchange({ method: 'POST', url, data: body }, purpose);
    const reply = shaped(graphReply, data, purpose);
    for (const fault of reply.errors) {
      const blamed = blame(fault);
      if (blamed) throw graphError(fault, headers, blamed);
    }
    return shaped(v.record(v.string(), v.unknown()), reply.data, purpose);
  }

  #sitOutRateLimit(cause: GitHubError, attempt: number, purpose: Purpose): void {
    const { patience, reporter } = this.connection;
    if (cause.trouble === 'secondary-rate-limit') this.#mostInFlight = 1;
    const seconds = Math.max(cause.wait ?? 60 * patience.retryDelay * 2 ** attempt, patience.retryDelay);
    const until = Math.max(Date.now() + seconds * 1000, this.#pausedUntil);
    this.#waited += (until - Math.max(Date.now(), this.#pausedUntil)) / 1000;
    const pause = count(Math.ceil(seconds), 'second');
    if (this.#waited > patience.longestWait || attempt >= RATE_LIMIT_RETRIES) {
      const limit = `a run waits ${patience.longestWait} seconds at most (RELEASE_NOTES_LONGEST_WAIT)`;
      throw new GitHubError('refused', `the rate limit is used up for another ${pause}, and ${limit}`, purpose);
    }
    reporter.info(`GitHub's rate limit is reached; waiting ${pause}`);
    this.#pausedUntil = until;
  }

  /**
   * Tries until it works or is hopeless. A write whose reply was lost may have gone through, so `look` is
   * asked before each repeat; what it finds is the result.
   */
  async persist<Value>(
    purpose: Purpose,
    attempt: () => Promise<Value>,
    options: { look?: () => Promise<Value | undefined>; giveUpOnTimeout?: boolean } = {},
  ): Promise<Value> {
    const { patience, reporter } = this.connection;
    for (let [failures, limits] = [0, 0]; ; ) {
      try {
        return await attempt();
      } catch (cause) {
        if (isTrouble(cause, 'rate-limit', 'secondary-rate-limit')) {
          this.#sitOutRateLimit(cause, limits++, purpose);
          continue;
        }
        if (!isTrouble(cause, 'transient', 'timeout')) throw cause;
        if (options.giveUpOnTimeout && cause.trouble === 'timeout') throw cause;
        if (failures >= RETRIES)
          throw new GitHubError('refused', `${cause.said}, ${failures + 1} times in a row`, purpose);
        reporter.info(`${cause.message}; trying again`);
        await sleep(patience.retryDelay * 1000 * 2 ** failures++);
        const found = await options.look?.();
        if (found !== undefined) return found;
      }
    }
  }

  get<Value>(url: string, shape: Shape<Value>, purpose: Purpose): Promise<Value> {
    return this.persist(purpose, () => this.rest({ method: 'GET', url }, shape, purpose));
  }

  async find<Value>(url: string, shape: Shape<Value>, purpose: Purpose): Promise<Value | null> {
    try {
      return await this.get(url, shape, purpose);
    } catch (cause) {
      if (isTrouble(cause, 'not-found')) return null;
      throw cause;
    }
  }

  /** Every page of a list. */
  async all<Item>(url: string, page: Shape<Item[]>, purpose: Purpose): Promise<Item[]> {
    const items: Item[] = [];
    for (let number = 1; items.length >= (number - 1) * 100; number++) {
      items.push(
        ...(await this.get(`${url}${url.includes('?') ? '&' : '?'}per_page=100&page=${number}`, page, purpose)),
      );
    }
    return items;
  }

  /** Without `look`, the request must be one that can be repeated. */
  write<Value>(
    request: Request,
    shape: Shape<Value>,
    purpose: Purpose,
    look?: () => Promise<Value | undefined>,
  ): Promise<Value> {
    return this.persist(purpose, () => this.rest(request, shape, purpose), look ? { look } : {});
  }
}
