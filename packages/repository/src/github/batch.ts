import { isMapping } from '@rn/core';
import * as v from 'valibot';
import { type Api, MOST_IN_FLIGHT, type Shape, shaped } from './api.ts';
import { type GraphError, isTrouble, type Purpose } from './errors.ts';

/** One field of the repository, or with `atRoot` of the query itself. */
export interface Ask<Value> {
  /** With its arguments; spell text with `literal`. */
  field: string;
  /** The type that `select` applies to. */
  on: string;
  select: string;
  shape: Shape<Value>;
  purpose: Purpose;
  /** How many like it one request may hold. */
  perRequest: number;
  /** GitHub's "not found" is an answer here, given as null. */
  mayBeMissing?: boolean;
  atRoot?: boolean;
}

interface Pending {
  ask: Ask<unknown>;
  resolve(value: unknown): void;
  reject(cause: unknown): void;
}

/** A JSON string is also a GraphQL string. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/**
 * Gathers the questions that are asked in the same tick into aliased queries, so that callers can ask for one
 * thing at a time. A query that times out is halved, and later ones stay that small.
 */
export class Batcher {
  readonly #api: Api;
  readonly #repository: string;
  readonly #queue: Pending[] = [];
  #capacity = 1;
  #workers = 0;
  #scheduled = false;
  #progress = { done: 0, asked: 0 };

  constructor(api: Api, owner: string, name: string) {
    this.#api = api;
    this.#repository = `repository(owner: ${literal(owner)}, name: ${literal(name)})`;
  }

  ask<Value>(ask: Ask<Value>): Promise<Value> {
    this.#progress.asked++;
    if (!this.#scheduled) setImmediate(() => this.#startWorkers());
    this.#scheduled = true;
    return new Promise((resolve, reject) => this.#queue.push({ ask, resolve: resolve as Pending['resolve'], reject }));
  }

  #startWorkers(): void {
    this.#scheduled = false;
    while (this.#queue.length > 0 && this.#workers < MOST_IN_FLIGHT) {
      this.#workers++;
      void this.#run(this.#take()).then(() => {
        this.#workers--;
        this.#startWorkers();
      });
    }
  }

  #take(): Pending[] {
    let load = 0;
    const overflow = this.#queue.findIndex(({ ask }) => {
      load += 1 / ask.perRequest;
      return load > this.#capacity + 1e-9;
    });
    return this.#queue.splice(0, overflow < 0 ? this.#queue.length : Math.max(1, overflow));
  }

  async #run(batch: Pending[]): Promise<void> {
    const asks = batch.map(({ ask }) => ask);
    const [{ purpose }] = asks as [Ask<unknown>];
    const { reporter } = this.#api.connection;
    try {
      const values = await this.#api.persist(purpose, () => this.#query(asks, purpose), {
        giveUpOnTimeout: batch.length > 1,
      });
      this.#progress.done += batch.length;
      reporter.progress(`Reading from GitHub: ${this.#progress.done} of ${this.#progress.asked}`);
      for (const [index, pending] of batch.entries()) pending.resolve(values[index]);
    } catch (cause) {
      if (isTrouble(cause, 'timeout')) {
        reporter.info(`${cause.message}; asking for less at a time`);
        this.#capacity = Math.min(this.#capacity, asks.reduce((load, ask) => load + 1 / ask.perRequest, 0) / 2);
        this.#queue.unshift(...batch);
      } else {
        // The run is lost, so what is still queued is not sent.
        for (const pending of [...batch, ...this.#queue.splice(0)]) pending.reject(cause);
      }
    }
  }

  async #query(asks: Ask<unknown>[], purpose: Purpose): Promise<unknown[]> {
    const fragments = [...new Set(asks.map(({ on, select }) => `on ${on} { ${select} }`))];
    const fields = (atRoot: boolean): string =>
      asks
        .flatMap(({ field, on, select, ...ask }, index) =>
          (ask.atRoot ?? false) === atRoot
            ? `a${index}: ${field} { ...f${fragments.indexOf(`on ${on} { ${select} }`)} }`
            : [],
        )
        .join('\n');
    const definitions = fragments.map((fragment, index) => `fragment f${index} ${fragment}`).join('\n');
    const query = `query { ${this.#repository} { id\n${fields(false)} }\n${fields(true)} }\n${definitions}`;
    const blame = ({ type, path = [] }: GraphError): Purpose | null => {
      const alias = path.find((step) => /^a\d+$/.test(String(step)));
      const ask = asks[Number(String(alias).slice(1))];
      return type === 'NOT_FOUND' && ask?.mayBeMissing && path.at(-1) === alias ? null : (ask?.purpose ?? purpose);
    };
    const data = await this.#api.graphql({ query }, purpose, blame);
    const answers = { ...data, ...(isMapping(data.repository) ? data.repository : {}) };
    return asks.map((ask, index) => shaped(ask.shape, answers[`a${index}`], ask.purpose));
  }
}

export interface Page<Item> {
  nodes: Item[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

export function pageOf<Item>(item: Shape<Item>): Shape<Page<Item>> {
  return v.object({
    nodes: v.array(item),
    pageInfo: v.object({ hasNextPage: v.boolean(), endCursor: v.nullable(v.string()) }),
  });
}

/** Follows a connection to its end. `fetch` gets the arguments for a page. */
export async function allPages<Item>(
  fetch: (page: string) => Promise<Page<Item>>,
  first?: Page<Item>,
): Promise<Item[]> {
  let page = first ?? (await fetch('first: 100'));
  const items = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    page = await fetch(`first: 100, after: ${literal(page.pageInfo.endCursor ?? '')}`);
    items.push(...page.nodes);
  }
  return items;
}
