// The hub's state in the shapes of GitHub's GraphQL schema.
import { isUtf8 } from 'node:buffer';
import { demand, iso, notFound } from './access.js';
import { TOKEN_OWNER } from './rest.js';

const REPOSITORY = { id: 'R_widget' };
const LONGEST_BLOB_TEXT = 512_000;

export function connection(items, { first, last, after }, show = (item) => item) {
  const start = last ? Math.max(0, items.length - last) : Number(after ?? 0);
  const end = start + (first ?? last);
  return {
    totalCount: items.length,
    nodes: items.slice(start, end).map((item) => show(item)),
    pageInfo: { hasNextPage: end < items.length, endCursor: String(end) },
  };
}

export class Nodes {
  constructor(hub, grants) {
    Object.assign(this, { hub, grants, git: hub.git });
  }

  actor(login) {
    if (!login) return null;
    const name = login.replace('[bot]', '');
    return { __typename: name === login ? 'User' : 'Bot', login: name, name: this.hub.user(login).name };
  }

  gitActor({ name, email, at }) {
    const login = () => [...this.hub.users].find(([, user]) => user.email === email)?.[0];
    return {
      name,
      email,
      date: iso(at),
      user: () => (login() ? { login: login(), name: this.hub.user(login()).name } : null),
    };
  }

  object(object) {
    if (!object) return null;
    const { oid, type } = object;
    if (type === 'commit') return this.commit(object);
    if (type === 'tag')
      return { __typename: 'Tag', oid, target: () => this.object(this.git.objects.get(object.target)) };
    if (type === 'blob') {
      const { bytes } = object;
      const text = bytes.includes(0)
        ? null
        : bytes.subarray(0, LONGEST_BLOB_TEXT).toString(isUtf8(bytes) ? 'utf8' : 'latin1');
      return { __typename: 'Blob', oid, text, byteSize: bytes.length, isTruncated: bytes.length > LONGEST_BLOB_TEXT };
    }
    const entry = ([name, { mode, oid: id }]) => {
      const inner = this.git.objects.get(id);
      return { name, oid: id, mode: Number.parseInt(mode, 8), type: inner.type, object: () => this.object(inner) };
    };
    return { __typename: 'Tree', oid, entries: () => [...object.entries].map(entry) };
  }

  commit({ oid, message, author, parents, committedAt }) {
    const coAuthors = () =>
      [...message.matchAll(/^Co-authored-by: (.*) <(.*)>/gim)].map(([, name, email]) => ({ name, email }));
    return {
      __typename: 'Commit',
      oid,
      message,
      committedDate: iso(committedAt),
      repository: REPOSITORY,
      author: () => this.gitActor(author),
      committer: () => this.gitActor({ name: 'GitHub', email: this.hub.user('web-flow').email }),
      authors: (page) => connection([author, ...coAuthors()], page, (each) => this.gitActor(each)),
      parents: (page) => connection(parents, page, (parent) => this.commit(this.git.objects.get(parent))),
      history: ({ author: wanted, ...page }) => {
        const commits = this.git.log(oid).filter((each) => !wanted || wanted.emails.includes(each.author.email));
        return connection(commits, page, (each) => this.commit(each));
      },
      associatedPullRequests: (page) => {
        demand(this.grants, 'pull-requests: read');
        return connection(this.hub.associations.get(oid) ?? [], page, (number) =>
          this.pull(this.hub.pulls.get(number)),
        );
      },
    };
  }

  ref(name) {
    const object = this.git.objects.get(this.git.refs.get(name));
    const compare = ({ headRef }) => {
      const [base, head] = [name, headRef].map((revision) => this.git.commitAt(revision)?.oid);
      if (!head) throw notFound(`Could not resolve head ref '${headRef}'.`);
      const [ahead, behind] = [this.git.log(head, base), this.git.log(base, head)];
      const status =
        behind.length > 0 ? (ahead.length > 0 ? 'DIVERGED' : 'BEHIND') : ahead.length > 0 ? 'AHEAD' : 'IDENTICAL';
      return {
        status,
        commits: (page) => connection(ahead.toReversed().slice(0, 1000), page, (each) => this.commit(each)),
      };
    };
    return object ? { name: name.replace(/^refs\/\w+\//, ''), target: () => this.object(object), compare } : null;
  }

  labels(names) {
    return (page) => connection(names, page, (name) => ({ name }));
  }

  people(logins) {
    return (page) => connection(logins, page, (login) => this.actor(login));
  }

  issue(number) {
    demand(this.grants, 'issues: read');
    const issue = this.hub.issues.get(number);
    if (!issue) throw notFound(`Could not resolve to an Issue with the number of ${number}.`);
    const parent = () => [...this.hub.issues.values()].find(({ subIssues }) => subIssues.includes(number));
    return {
      __typename: 'Issue',
      id: `I_${number}`,
      number,
      title: issue.title,
      body: issue.body,
      state: issue.state.toUpperCase(),
      issueType: issue.type && { name: issue.type },
      repository: { nameWithOwner: issue.repository ?? this.hub.name },
      updatedAt: iso(issue.updatedAt),
      closedAt: iso(issue.closedAt),
      author: () => this.actor(issue.author),
      assignees: this.people(issue.assignees),
      labels: this.labels(issue.labels),
      parent: () => parent() && this.issue(parent().number),
      subIssues: (page) => connection(issue.subIssues, page, (child) => this.issue(child)),
    };
  }

  pull(pull) {
    const { hub } = this;
    const files = () => this.git.changedFiles(hub.extentOf(pull).from, hub.extentOf(pull).to);
    const file = ({ filename, status }) => ({
      path: filename,
      changeType: status === 'removed' ? 'DELETED' : status.toUpperCase(),
    });
    const comment = ({ id, body, author }) => ({
      fullDatabaseId: String(id),
      body,
      author: this.actor(author),
      viewerDidAuthor: author === TOKEN_OWNER,
    });
    const renames = pull.renamedAt ? [{ __typename: 'RenamedTitleEvent', createdAt: iso(pull.renamedAt) }] : [];
    return {
      __typename: 'PullRequest',
      number: pull.number,
      url: `https://github.example/${hub.name}/pull/${pull.number}`,
      title: pull.title,
      body: pull.body,
      merged: pull.state === 'MERGED',
      mergedAt: iso(pull.mergedAt),
      lastEditedAt: iso(pull.lastEditedAt),
      mergeCommit: () => this.object(this.git.objects.get(pull.mergeCommit)),
      baseRepository: pull.inAnotherRepository ? { id: 'R_other' } : REPOSITORY,
      baseRefName: pull.base,
      baseRefOid: () => hub.extentOf(pull).from,
      baseRef: () => this.ref(`refs/heads/${pull.base}`),
      headRefName: pull.head,
      headRefOid: () => hub.extentOf(pull).to,
      isCrossRepository: pull.fork ?? false,
      author: () => this.actor(pull.author),
      authorAssociation: pull.fork ? 'CONTRIBUTOR' : 'MEMBER',
      updatedAt: iso(pull.updatedAt),
      closedAt: iso(pull.closedAt),
      milestone: pull.milestone && { number: pull.milestone },
      assignees: this.people(pull.assignees ?? []),
      reviews: (page) => connection(pull.reviewers ?? [], page, (login) => ({ author: this.actor(login) })),
      closingIssuesReferences: (page) => connection(pull.closes ?? [], page, (number) => this.issue(number)),
      labels: this.labels(pull.labels),
      timelineItems: (page) => connection(renames, page),
      changedFiles: () => files().length,
      files: (page) => connection(files().slice(0, 3000), page, file),
      commits: (page) =>
        connection(hub.extentOf(pull).commits.slice(0, 250), page, (each) => ({ commit: this.commit(each) })),
      comments: (page) =>
        connection(
          hub.comments.filter(({ number }) => number === pull.number),
          page,
          comment,
        ),
    };
  }

  repository() {
    const { hub, git, grants } = this;
    demand(grants, 'contents: read');
    return {
      ...REPOSITORY,
      defaultBranchRef: () => this.ref('refs/heads/main'),
      ref: ({ qualifiedName }) => this.ref(qualifiedName),
      refs: ({ refPrefix, ...page }) =>
        connection([...git.refs.keys()].filter((name) => name.startsWith(refPrefix)).sort(), page, (name) =>
          this.ref(name),
        ),
      object: ({ oid, expression }) => this.object(git.lookUp(oid ?? expression)),
      release: ({ tagName }) => {
        const release = hub.releases.find(
          ({ tag_name, draft }) => tag_name === tagName && (!draft || grants.contents === 'write'),
        );
        return release && { databaseId: release.id };
      },
      labels: this.labels([...hub.labels]),
      milestones: ({ states, ...page }) =>
        connection(
          hub.milestones.filter(({ state = 'OPEN' }) => states.includes(state)),
          page,
        ),
      issue: ({ number }) => this.issue(number),
      issues: ({ states = ['OPEN', 'CLOSED'], ...page }) => {
        const issues = [...hub.issues.values()].filter(
          ({ state, repository }) => !repository && states.includes(state.toUpperCase()),
        );
        return connection(
          issues.sort((a, b) => b.updatedAt - a.updatedAt),
          page,
          ({ number }) => this.issue(number),
        );
      },
      pullRequest: ({ number }) => {
        demand(grants, 'pull-requests: read');
        if (!hub.pulls.has(number)) throw notFound(`Could not resolve to a PullRequest with the number of ${number}.`);
        return this.pull(hub.pulls.get(number));
      },
      pullRequests: ({ states, headRefName, ...page }) => {
        demand(grants, 'pull-requests: read');
        const isWanted = ({ state, head, inAnotherRepository }) =>
          states.includes(state) && (headRefName ?? head) === head && !inAnotherRepository;
        const pulls = [...hub.pulls.values()].filter(isWanted).sort((a, b) => b.updatedAt - a.updatedAt);
        return connection(pulls, page, (pull) => this.pull(pull));
      },
    };
  }

  search({ query, ...page }) {
    const [author, before] = [/author:(\S+)/, /merged:<(\S+)/].map((pattern) => pattern.exec(query)?.[1]);
    const isMatch = (pull) =>
      pull.state === 'MERGED' && (author ?? pull.author) === pull.author && (!before || iso(pull.mergedAt) < before);
    const pulls = [...this.hub.pulls.values()].filter(isMatch);
    return { ...connection(pulls.slice(0, 1000), page, (pull) => this.pull(pull)), issueCount: pulls.length };
  }
}
