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

export function connect(name: string, connection: Connection): GitHub {
  const [owner = '', repository = ''] = name.split('/');
  const api = new Api(connection);
  return { name, path: `/repos/${name}`, api, graph: new Batcher(api, owner, repository) };
}

/** For a branch, tag or file in a path. Its slashes stay. */
export function inPath(name: string): string {
  return name.split('/').map(encodeURIComponent).join('/');
}
