// One repository on the fake GitHub: its state, and what people do to it.
import { GitRepository } from '../git-repository.js';
import { iso } from './access.js';

export const WRITE_TOKEN = 'token-that-writes';
export const READ_TOKEN = 'token-that-reads';

export class Hub {
  name = 'acme/widget';
  pulls = new Map();
  issues = new Map();
  releases = [];
  comments = [];
  labels = new Set();
  milestones = [];
  /** Login to `{ name, email }`. A login that ends in `[bot]` is a bot. */
  users = new Map();
  /** Commit to the numbers of the pull requests that GitHub associates with it. */
  associations = new Map();
  tokens = new Map([
    [WRITE_TOKEN, { contents: 'write', 'pull-requests': 'write', issues: 'write' }],
    [READ_TOKEN, { contents: 'read', 'pull-requests': 'read', issues: 'read' }],
  ]);
  /** Other repositories that the tokens may read. */
  neighbours = [];
  protectedBranches = new Set();
  actionsMayOpenPullRequests = true;
  /** How many further lists leave a new draft out, or still show a published release as a draft. */
  listLag = 0;
  #clock = Date.UTC(2026, 0, 1) / 1000;
  #lastNumber = 0;
  #lastId = 1000;

  constructor(path) {
    this.git = new GitRepository(path);
  }

  tick() {
    this.#clock += 60;
    return this.#clock;
  }

  nextId() {
    return ++this.#lastId;
  }

  #nextNumber(wanted) {
    this.#lastNumber = Math.max(this.#lastNumber + (wanted ? 0 : 1), wanted ?? 0);
    return wanted ?? this.#lastNumber;
  }

  user(login, details = {}) {
    const known = this.users.get(login) ?? { name: login, email: `${login.replace(/\W/g, '')}@example.com` };
    this.users.set(login, { ...known, ...details });
    return this.users.get(login);
  }

  head(branch = 'main') {
    return this.git.refs.get(`refs/heads/${branch}`);
  }

  read(path, ref = 'main') {
    return this.git.lookUp(`${ref}:${path}`)?.bytes?.toString();
  }

  subjects(branch = 'main') {
    return this.git.log(this.head(branch)).map(({ message }) => message.split('\n')[0]);
  }

  /** `author` is a login, or the `{ name, email, at }` of a commit. */
  makeCommit(parents, message, { files, author = 'maria', at } = {}) {
    const now = this.tick();
    const tree = this.git.tree(
      this.git.objects.get(parents[0])?.tree,
      files ?? { [`src/${(now / 60) % 40}.txt`]: `${now}\n` },
    );
    const { name, email, at: authoredAt } = typeof author === 'string' ? this.user(author) : author;
    const identity = { name: name ?? author, email, at: at ?? authoredAt ?? now };
    return this.git.commit({ tree, parents, message, author: identity, committedAt: at ?? now });
  }

  push(message, { branch = 'main', ...options } = {}) {
    const sha = this.makeCommit([this.head(branch) ?? []].flat(), message, options);
    this.git.setRef(`refs/heads/${branch}`, sha);
    return sha;
  }

  branch(name, from = 'main') {
    this.git.setRef(`refs/heads/${name}`, this.git.commitAt(from).oid);
  }

  tag(name, { at = 'main', annotated = false } = {}) {
    const { oid } = this.git.commitAt(at);
    this.git.setRef(`refs/tags/${name}`, annotated ? this.git.annotatedTag(name, oid) : oid);
  }

  #editsOf(from, to) {
    return this.git.editsBetween(this.git.objects.get(from)?.tree, this.git.objects.get(to).tree);
  }

  /** The commit that `git cherry-pick` makes, for `push` or a pull request's `commits`. */
  pickOf(sha, { x = false } = {}) {
    const { message, author, parents } = this.git.objects.get(sha);
    return {
      message: x ? `${message}\n\n(cherry picked from commit ${sha})` : message,
      author,
      files: this.#editsOf(parents[0], sha),
    };
  }

  /** The commit that `git revert` makes. */
  revertOf(sha) {
    const { message, parents } = this.git.objects.get(sha);
    const ending = parents.length > 1 ? `, reversing\nchanges made to ${parents[0]}.` : '.';
    return {
      message: `Revert "${message.split('\n')[0]}"\n\nThis reverts commit ${sha}${ending}`,
      files: this.#editsOf(sha, parents[0]),
    };
  }

  pushCommit({ message, ...options }, branch = 'main') {
    return this.push(message, { ...options, branch });
  }

  /** `git merge --no-ff`, with no pull request. */
  mergeBranch(source, target = 'main', message = `Merge branch '${source}'`) {
    const [ours, theirs] = [this.head(target), this.head(source)];
    const files = this.#editsOf(this.git.ask('merge-base', ours, theirs), theirs);
    const sha = this.makeCommit([ours, theirs], message, { files });
    this.git.setRef(`refs/heads/${target}`, sha);
    return sha;
  }

  issue({ number, ...fields } = {}) {
    const defaults = {
      title: 'An issue',
      body: '',
      labels: [],
      author: 'maria',
      state: 'closed',
      assignees: [],
      subIssues: [],
    };
    const now = this.tick();
    const issue = { ...defaults, closedAt: now, updatedAt: now, ...fields, number: this.#nextNumber(number) };
    this.issues.set(issue.number, issue);
    return issue;
  }

  close(pull) {
    const now = this.tick();
    return Object.assign(pull, { state: 'CLOSED', closedAt: now, updatedAt: now });
  }

  /** Opens a pull request, from the existing branch `head` or from new `commits` (by default one, with `files`). */
  open({
    number: wanted,
    title,
    body = '',
    labels = [],
    author = 'ana',
    base = 'main',
    head,
    commits,
    files,
    ...rest
  }) {
    const number = this.#nextNumber(wanted);
    const pull = { number, title, body, labels, author, base, head: head ?? `topic-${number}`, state: 'OPEN', ...rest };
    if (author) this.user(author);
    if (!this.head(pull.head)) {
      pull.forkedAt = this.head(base);
      this.git.setRef(`refs/heads/${pull.head}`, pull.forkedAt);
      for (const commit of commits ?? [{ message: title, files }])
        this.pushCommit({ author: author ?? 'ghost', ...commit }, pull.head);
    }
    pull.updatedAt = this.tick();
    this.pulls.set(number, pull);
    return pull;
  }

  /** Where a pull request's branch starts and ends, and its commits, oldest first. */
  extentOf(pull) {
    if (pull.extent) return pull.extent;
    const to = this.head(pull.head);
    const from = pull.forkedAt ?? this.git.ask('merge-base', this.head(pull.base), to);
    const commits = [];
    for (let commit = this.git.objects.get(to); commit.oid !== from; commit = this.git.objects.get(commit.parents[0])) {
      if (commit.parents.length !== 1) return { from, to, commits: this.git.log(to, from).reverse() };
      commits.unshift(commit);
    }
    return { from, to, commits };
  }

  /** `message` replaces the one that GitHub would write. `lagging` leaves the new commits unassociated. */
  merge(pull, { method = 'squash', message, lagging = false } = {}) {
    const { number, title, base, author } = pull;
    pull.extent = this.extentOf(pull);
    const { from, to, commits } = pull.extent;
    const files = this.#editsOf(from, to);
    let landed;
    if (method === 'rebase') landed = commits.map(({ oid }) => this.pushCommit(this.pickOf(oid), base));
    else if (method === 'merge') {
      const text = message ?? `Merge pull request #${number} from acme/${pull.head}\n\n${title}`;
      landed = [...commits.map(({ oid }) => oid), this.makeCommit([this.head(base), to], text, { files })];
      this.git.setRef(`refs/heads/${base}`, landed.at(-1));
    } else {
      const details =
        commits.length === 1
          ? commits[0].message.replace(/^.*/, '')
          : commits.map((each) => `\n\n* ${each.message}`).join('');
      landed = [
        this.push(message ?? `${title} (#${number})${details}`, { branch: base, files, author: author ?? 'ghost' }),
      ];
    }
    for (const sha of lagging ? [] : landed)
      this.associations.set(sha, [...(this.associations.get(sha) ?? []), number]);
    const now = this.tick();
    Object.assign(pull, {
      state: 'MERGED',
      mergeCommit: landed.at(-1),
      landed,
      mergedAt: pull.mergedAt ?? now,
      updatedAt: now,
    });
    this.git.deleteRef(`refs/heads/${pull.head}`);
    return pull;
  }

  land({ method, message, lagging, ...pull }) {
    return this.merge(this.open(pull), { method, message, lagging });
  }

  /** GitHub's Revert button. */
  openRevert(pull, options = {}) {
    const reverted =
      pull.landed.length > 1 && this.git.objects.get(pull.mergeCommit).parents.length === 1
        ? pull.landed
        : [pull.mergeCommit];
    const commits = reverted.toReversed().map((sha) => this.revertOf(sha));
    return this.open({
      title: `Revert "${pull.title}"`,
      body: `Reverts ${this.name}#${pull.number}`,
      base: pull.base,
      commits,
      ...options,
    });
  }

  edit(pull, changes) {
    const now = this.tick();
    Object.assign(
      pull,
      changes,
      { updatedAt: now },
      'body' in changes && { lastEditedAt: now },
      'title' in changes && { renamedAt: now },
    );
  }

  addRelease(fields) {
    const release = {
      id: this.nextId(),
      name: '',
      body: '',
      draft: false,
      prerelease: false,
      target_commitish: 'main',
      assets: [],
      ...fields,
    };
    this.releases.unshift(release);
    return release;
  }

  get drafts() {
    return this.releases.filter((release) => release.draft);
  }

  publish(release = this.drafts[0]) {
    if (!this.git.refs.has(`refs/tags/${release.tag_name}`))
      this.tag(release.tag_name, { at: release.target_commitish });
    return Object.assign(release, { draft: false, published_at: iso(this.tick()), listedAsDraft: this.listLag });
  }
}
