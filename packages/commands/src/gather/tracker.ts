import type { Config, Issue, Source, Tracker } from '@rn/core';
import { closedIssueNumbers } from '@rn/parse';
import { closedBetween, type GitHub, loadIssue, loadPullRequest, pullRequestLinks } from '@rn/repository';

/** When things that leave no commit count as part of the release. */
export interface Window {
  after: string;
  until: string | null;
}

class IssueLoader {
  readonly issues = new Map<string, Issue>();
  readonly #asked = new Map<string | number, Promise<Issue | null>>();
  readonly #github: GitHub;
  readonly #withHierarchy: boolean;

  constructor(github: GitHub, withHierarchy: boolean) {
    this.#github = github;
    this.#withHierarchy = withHierarchy;
  }

  async load(which: string | number): Promise<Issue | null> {
    const asking = this.#asked.get(which) ?? loadIssue(this.#github, which, this.#withHierarchy);
    this.#asked.set(which, asking);
    const issue = await asking;
    if (issue) this.issues.set(issue.id, issue);
    return issue;
  }

  /** Loads the whole tree of each issue, a level at a time. */
  async loadRelatives(): Promise<void> {
    const relatives = [...this.issues.values()].flatMap(({ parent, subIssues }) => [
      ...(parent ? [parent] : []),
      ...subIssues,
    ]);
    const unknown = relatives.filter((id) => !this.issues.has(id) && !this.#asked.has(id));
    if (unknown.length === 0) return;
    await Promise.all(unknown.map((id) => this.load(id)));
    await this.loadRelatives();
  }
}

/** Null unless the config lists issues and GitHub can be asked. */
export async function gatherTracker(
  github: GitHub | null,
  sources: Source[],
  window: Window | null,
  config: Config,
): Promise<Tracker | null> {
  if (!github || !config.issues.records) return null;
  const loader = new IssueLoader(github, config.issues.hierarchy);
  const linksOf = async (
    pr: number,
    body: string,
  ): Promise<[number, NonNullable<ReturnType<Tracker['links']['get']>>]> => {
    const { issues: closing, assignees } = await pullRequestLinks(github, pr);
    const found = await Promise.all([...closing, ...closedIssueNumbers(body)].map((which) => loader.load(which)));
    return [
      pr,
      { issues: [...new Set(found.flatMap((issue) => issue?.id ?? []))], isDangling: found.includes(null), assignees },
    ];
  };
  const closedIn = (what: 'issues' | 'pullRequests'): Promise<number[]> | number[] =>
    window ? closedBetween(github, what, window.after, window.until) : [];
  const [links, closedIssues, closedPulls] = await Promise.all([
    Promise.all(sources.flatMap(({ pr, body }) => (pr === null ? [] : [linksOf(pr, body)]))),
    closedIn('issues'),
    closedIn('pullRequests'),
  ]);
  const [closed, abandoned] = await Promise.all([
    Promise.all(closedIssues.map((number) => loader.load(number))),
    Promise.all(closedPulls.map((number) => loadPullRequest(github, number))),
  ]);
  await loader.loadRelatives();
  return {
    issues: loader.issues,
    links: new Map(links),
    closed: closed.flatMap((issue) => issue?.id ?? []),
    abandoned: abandoned.flatMap((pull) => pull ?? []),
  };
}
