import { Api, type Connection } from './api.ts';
import { Batcher } from './batch.ts';

/** One repository on GitHub. The modules beside this one each cover a part of it. */
export interface GitHub {
  /** `owner/name` */
  name: string;
  /** The start of its REST paths. */
  path: string;
  api: Api;
  graph: Batcher;
}

/** Gives a way to any repository. All share one allowance of requests in flight, and one rate limit. */
export function connect(connection: Connection): (name: string) => GitHub {
  const api = new Api(connection);
  return (name) => {
    const [owner = '', repository = ''] = name.split('/');
    return { name, path: `/repos/${name}`, api, graph: new Batcher(api, owner, repository) };
  };
}

/** For a branch, tag or file in a path. Its slashes stay. */
export function inPath(name: string): string {
  return name.split('/').map(encodeURIComponent).join('/');
}
