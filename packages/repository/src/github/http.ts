import { type Agent, request as httpRequest, type IncomingMessage } from 'node:http';
import { getProxyUrl } from '@actions/http-client/lib/proxy';

/** One request over Node's own HTTP client. Loading Octokit and `fetch` takes longer than all the rest of a check. */

export interface HttpRequest {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: string | undefined;
  signal: AbortSignal;
}

export interface HttpReply {
  status: number;
  headers: IncomingMessage['headers'];
  /** Parsed, where it is JSON. */
  data: unknown;
}

const REDIRECTS = [301, 302, 307, 308];
const MOST_REDIRECTS = 5;

/** Each request has its own tunnel, so that its signal also ends the wait for a proxy that never answers. */
async function agentFor(url: URL, signal: AbortSignal): Promise<Agent | undefined> {
  const proxy = getProxyUrl(url)?.href;
  return proxy ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { signal }) : undefined;
}

async function dataOf(response: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  await new Promise((resolve, reject) => {
    response
      .on('data', (chunk: Buffer) => chunks.push(chunk))
      .on('end', resolve)
      .on('error', reject);
  });
  const bytes = Buffer.concat(chunks);
  const isPacked = response.headers['content-encoding'] === 'gzip' && bytes.length > 0;
  const text = (isPacked ? (await import('node:zlib')).gunzipSync(bytes) : bytes).toString();
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

async function sendOnce({ url, body, headers, ...options }: HttpRequest): Promise<HttpReply> {
  const request = url.protocol === 'https:' ? (await import('node:https')).request : httpRequest;
  const agent = await agentFor(url, options.signal);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { ...options, agent, headers: { ...headers, 'accept-encoding': 'gzip' } }, resolve)
      .on('error', reject)
      .end(body);
  });
  return { status: response.statusCode ?? 0, headers: response.headers, data: await dataOf(response) };
}

/** Follows a redirect, as for a renamed repository, but only within the host, since the request carries the token. */
export async function send(request: HttpRequest, redirects = MOST_REDIRECTS): Promise<HttpReply> {
  const reply = await sendOnce(request);
  const { location } = reply.headers;
  const url = REDIRECTS.includes(reply.status) && location ? new URL(location, request.url) : undefined;
  return url?.origin === request.url.origin && redirects > 0 ? send({ ...request, url }, redirects - 1) : reply;
}
