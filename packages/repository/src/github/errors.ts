import { error, Failure, isMapping } from '@rn/core';
import type { HttpReply } from './http.ts';

export type Permission = `${'contents' | 'pull-requests' | 'issues'}: ${'read' | 'write'}`;

/** What a request is for, so that its failure can be put in the user's terms. */
export interface Purpose {
  /** Completes "could not ...". */
  to: string;
  needs: Permission;
}

export type Trouble =
  /** Worth another try, and a write may have gone through. */
  | 'transient'
  /** Transient, and a smaller query may do. */
  | 'timeout'
  | 'rate-limit'
  | 'secondary-rate-limit'
  | 'forbidden'
  | 'not-found'
  | 'refused';

export class GitHubError extends Failure {
  readonly trouble: Trouble;
  /** GitHub's own words. */
  readonly said: string;
  /** Seconds that GitHub asks us to wait, where it says. */
  readonly wait: number | null;

  constructor(trouble: Trouble, said: string, purpose: Purpose, wait: number | null = null) {
    const grant = `grant "${purpose.needs}" under "permissions:" in the workflow, or to the token itself`;
    const advice: Partial<Record<Trouble, string>> = {
      forbidden: grant,
      'not-found': `check the repository's name, and ${grant}`,
    };
    const message = [`could not ${purpose.to}: ${said}`, advice[trouble] ?? []].flat().join('; ');
    super('setup', [error(`github-${trouble}`, message)]);
    this.trouble = trouble;
    this.said = said;
    this.wait = wait;
  }
}

export function isTrouble(cause: unknown, ...troubles: Trouble[]): cause is GitHubError {
  return cause instanceof GitHubError && troubles.includes(cause.trouble);
}

type Headers = HttpReply['headers'];

function waitAskedFor(headers: Headers): number | null {
  const retryAfter = Number(headers['retry-after'] ?? Number.NaN);
  if (retryAfter >= 0) return retryAfter;
  const reset = Number(headers['x-ratelimit-reset']);
  return headers['x-ratelimit-remaining'] === '0' && reset > 0 ? Math.max(0, reset - Date.now() / 1000) : null;
}

function rateLimitIn(message: string, headers: Headers): Trouble | null {
  if (/secondary rate limit|abuse detection|submitted too quickly/i.test(message)) return 'secondary-rate-limit';
  if (/rate limit/i.test(message) || headers['x-ratelimit-remaining'] === '0') return 'rate-limit';
  return headers['retry-after'] === undefined ? null : 'secondary-rate-limit';
}

export function connectionError(cause: unknown, timedOut: boolean, purpose: Purpose): GitHubError {
  if (timedOut) return new GitHubError('timeout', 'GitHub did not answer in time', purpose);
  // Where a name has several addresses, the error is one of several and has only a code.
  const { message, code } = isMapping(cause) ? cause : {};
  return new GitHubError('transient', `the connection failed (${message || code})`, purpose);
}

function messageIn(data: unknown): string {
  if (!isMapping(data)) return String(data);
  const details = Array.isArray(data.errors) ? `: ${data.errors.map((each) => JSON.stringify(each)).join(', ')}` : '';
  return `${data.message ?? ''}${details}`;
}

export function httpError({ status, headers, data }: HttpReply, token: string, purpose: Purpose): GitHubError {
  if (status < 400)
    return new GitHubError(
      'refused',
      `GitHub answered ${status}, a redirect to another host or in a circle, which is not followed; check GITHUB_API_URL`,
      purpose,
    );
  // A proxy's error page may quote the request.
  const message = messageIn(data).replaceAll(token, '***').slice(0, 400);
  const said = `GitHub answered ${status}${/^\s*(<|$)/.test(message) ? '' : ` (${message})`}`;
  if (status >= 500) return new GitHubError(status === 502 || status === 504 ? 'timeout' : 'transient', said, purpose);
  const limit = status === 403 || status === 429 ? rateLimitIn(message, headers) : null;
  if (limit || status === 429) return new GitHubError(limit ?? 'rate-limit', said, purpose, waitAskedFor(headers));
  if (status === 401) return new GitHubError('refused', `${said}; the token is wrong or has expired`, purpose);
  return new GitHubError(status === 403 ? 'forbidden' : status === 404 ? 'not-found' : 'refused', said, purpose);
}

export interface GraphError {
  type?: string | undefined;
  message: string;
  path?: (string | number)[] | undefined;
}

/** GraphQL reports its errors with HTTP 200, rate limits included. */
export function graphError({ type, message }: GraphError, headers: Headers, purpose: Purpose): GitHubError {
  const said = `GitHub answered "${message.slice(0, 400)}"`;
  const limit = rateLimitIn(message, {}) ?? (type?.startsWith('RATE_LIMIT') ? 'rate-limit' : null);
  if (limit) return new GitHubError(limit, said, purpose, waitAskedFor(headers));
  const isHeavy = /LIMITS?_EXCEEDED/.test(type ?? '') || /something went wrong|timeout|timed out/i.test(message);
  const troubles: Record<string, Trouble> = {
    FORBIDDEN: 'forbidden',
    INSUFFICIENT_SCOPES: 'forbidden',
    NOT_FOUND: 'not-found',
    INTERNAL: 'transient',
    SERVICE_UNAVAILABLE: 'transient',
  };
  return new GitHubError(isHeavy ? 'timeout' : (troubles[type ?? ''] ?? 'refused'), said, purpose);
}
