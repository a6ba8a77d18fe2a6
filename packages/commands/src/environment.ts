import { quote, setupFailure } from '@rn/core';
import type { Patience } from '@rn/repository';

export type Variables = Record<string, string | undefined>;

function address(variables: Variables, name: string): string | undefined {
  const value = variables[name]?.trim().replace(/\/+$/, '');
  if (!value) return undefined;
  if (/^https?:\/\/[\w.:[\]-]+(?:\/[\w./-]*)?$/.test(value) && URL.canParse(value)) return value;
  throw setupFailure('bad-environment', `${name} must be an address such as https://github.example.com`);
}

export function addressesOf(variables: Variables): { apiUrl: string; serverUrl: string | undefined } {
  const serverUrl = address(variables, 'GITHUB_SERVER_URL');
  // A token for an Enterprise Server must not go to github.com because only one of the two is set.
  const implied = !serverUrl || serverUrl === 'https://github.com' ? 'https://api.github.com' : `${serverUrl}/api/v3`;
  return { apiUrl: address(variables, 'GITHUB_API_URL') ?? implied, serverUrl };
}

export function patienceOf(variables: Variables): Patience {
  const seconds = (name: string, fallback: number): number => {
    const value = variables[name]?.trim();
    if (!value) return fallback;
    if (/^\d{1,6}(\.\d+)?$/.test(value)) return Number(value);
    throw setupFailure('bad-environment', `${name} must be a number of seconds, but is ${quote(value)}`);
  };
  return {
    timeout: seconds('RELEASE_NOTES_TIMEOUT', 30),
    retryDelay: seconds('RELEASE_NOTES_RETRY_DELAY', 1),
    longestWait: seconds('RELEASE_NOTES_LONGEST_WAIT', 900),
  };
}

/** An HTTP client would refuse a malformed token with an error that quotes it. */
export function requireWellFormed(token: string): string {
  if (/^[\x21-\x7e]+$/.test(token)) return token;
  throw setupFailure('bad-token', 'the token holds a space, a line break or another character that no token has');
}

export function requireRepositoryName(name: string): string {
  if (/^[\w-]+\/(?!\.+$)[\w.-]+$/.test(name)) return name;
  throw setupFailure('bad-repository', `${quote(name)} is not a repository; write it as OWNER/NAME`);
}

/** From an https, ssh or scp-style remote. A path on disk names no repository. */
export function parseRemote(url: string | null): { host: string; name: string } | null {
  const pattern =
    /^(?:(?:https?|ssh|git):\/\/(?:[^@/]*@)?([\w.-]+)(?::\d+)?\/|[\w.-]+@([\w.-]+):)([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/;
  const [, host, scpHost, name] = pattern.exec(url ?? '') ?? [];
  return name ? { host: host ?? scpHost ?? '', name } : null;
}
