import { demand, invalid, iso, notFound, Refusal } from './access.js';
import { RELEASE_ROUTES } from './releases.js';

export const TOKEN_OWNER = 'github-actions[bot]';

function existing(value) {
  if (!value) throw notFound();
  return value;
}

function shownCommit({ oid, parents, message, author }) {
  const identity = { name: author.name, email: author.email, date: iso(author.at) };
  return { sha: oid, parents: parents.map((sha) => ({ sha })), commit: { message, author: identity } };
}

function compare({ hub, url, page }, from, to) {
  const all = hub.git
    .log(existing(hub.git.commitAt(to)).oid, existing(hub.git.commitAt(from)).oid)
    .slice(0, 10_000)
    .reverse();
  const isPaged = url.searchParams.has('page') || url.searchParams.has('per_page');
  return { total_commits: all.length, commits: (isPaged ? page(all) : all.slice(-250)).map(shownCommit) };
}

function commit({ hub, page }, ref) {
  const found = existing(hub.git.commitAt(ref));
  return { ...shownCommit(found), files: page(hub.git.changedFiles(found.parents[0], found.oid).slice(0, 3000)) };
}

function pullFiles({ hub, page }, number) {
  const { from, to } = hub.extentOf(existing(hub.pulls.get(Number(number))));
  return page(hub.git.changedFiles(from, to).slice(0, 3000));
}

function createTree({ hub, body }) {
  for (const { path, sha } of body.tree) {
    const folders = path.split('/');
    const entry = folders.reduce(
      (tree, name) => hub.git.objects.get(tree?.entries?.get(name)?.oid),
      hub.git.objects.get(body.base_tree),
    );
    if (sha === null && !entry) throw invalid('GitRPC::BadObjectState');
  }
  return {
    sha: hub.git.tree(
      body.base_tree,
      Object.fromEntries(body.tree.map(({ path, sha }) => [path, sha && { oid: sha }])),
    ),
  };
}

function createCommit({ hub, body }) {
  const now = hub.tick();
  return { sha: hub.git.commit({ ...body, author: { ...hub.user(TOKEN_OWNER), at: now }, committedAt: now }) };
}

function createRef({ hub, body }) {
  if (hub.git.refs.has(body.ref)) throw new Refusal(422, 'Reference already exists');
  hub.git.setRef(body.ref, existing(hub.git.objects.get(body.sha)).oid);
  return { ref: body.ref };
}

function moveBranch({ hub, body }, branch) {
  if (hub.protectedBranches.has(branch)) throw new Refusal(409, 'Changes must be made through a pull request.');
  if (!body.force && hub.git.log(existing(hub.head(branch)), body.sha).length > 0)
    throw new Refusal(422, 'Update is not a fast forward');
  hub.git.setRef(`refs/heads/${branch}`, body.sha);
  return { ref: `refs/heads/${branch}` };
}

function withinTextLimit({ body }) {
  if ((body.body ?? '').length > 65_536) throw invalid('Body is too long (maximum is 65536 characters)');
  return body;
}

function createPull(context) {
  const { hub } = context;
  const fields = withinTextLimit(context);
  if (!hub.actionsMayOpenPullRequests)
    throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  if ([...hub.pulls.values()].some(({ head, state }) => head === fields.head && state === 'OPEN')) {
    throw invalid(`A pull request already exists for acme:${fields.head}.`);
  }
  existing(hub.head(fields.head));
  const { number } = hub.open({ ...fields, author: TOKEN_OWNER });
  return { number, html_url: `https://github.example/${hub.name}/pull/${number}` };
}

function updatePull(context, number) {
  const { state, ...changes } = withinTextLimit(context);
  const pull = existing(context.hub.pulls.get(Number(number)));
  context.hub.edit(pull, { ...changes, ...(state ? { state: state.toUpperCase() } : {}) });
  return { number: pull.number };
}

function createComment(context, number) {
  const comment = {
    id: context.hub.nextId(),
    number: Number(number),
    author: TOKEN_OWNER,
    body: withinTextLimit(context).body,
  };
  context.hub.comments.push(comment);
  return { id: comment.id };
}

function updateComment(context, id) {
  existing(context.hub.comments.find((comment) => comment.id === Number(id))).body = withinTextLimit(context).body;
  return { id: Number(id) };
}

function addLabels({ hub, body }, number) {
  const pull = existing(hub.pulls.get(Number(number)));
  pull.labels = [...new Set([...pull.labels, ...body.labels])];
  return pull.labels.map((name) => ({ name }));
}

function removeLabel({ hub }, number, name) {
  const pull = existing(hub.pulls.get(Number(number)));
  existing(pull.labels.includes(name));
  pull.labels = pull.labels.filter((label) => label !== name);
  return pull.labels.map((label) => ({ name: label }));
}

function createLabel({ hub, body }) {
  if (hub.labels.has(body.name)) throw invalid('name is taken', 'already_exists');
  hub.labels.add(body.name);
  return body;
}

function setMilestone({ hub, body }, number) {
  existing(hub.pulls.get(Number(number))).milestone = body.milestone;
  return { number };
}

const ROUTES = [
  ...RELEASE_ROUTES,
  ['GET /compare/(.+)\\.\\.\\.(.+)', 'contents: read', compare],
  ['GET /commits/(.+)', 'contents: read', commit],
  [
    'GET /git/blobs/(\\w+)',
    'contents: read',
    ({ hub }, oid) => ({ content: existing(hub.git.objects.get(oid)).bytes.toString('base64') }),
  ],
  [
    'GET /git/commits/(\\w+)',
    'contents: read',
    ({ hub }, oid) => ({ tree: { sha: existing(hub.git.objects.get(oid)).tree } }),
  ],
  [
    'POST /git/blobs',
    'contents: write',
    ({ hub, body }) => ({ sha: hub.git.blob(Buffer.from(body.content, body.encoding)) }),
  ],
  ['POST /git/trees', 'contents: write', createTree],
  ['POST /git/commits', 'contents: write', createCommit],
  ['POST /git/refs', 'contents: write', createRef],
  ['PATCH /git/refs/heads/(.+)', 'contents: write', moveBranch],
  ['GET /pulls/(\\d+)/files', 'pull-requests: read', pullFiles],
  ['POST /pulls', 'pull-requests: write', createPull],
  ['PATCH /pulls/(\\d+)', 'pull-requests: write', updatePull],
  ['POST /issues/(\\d+)/comments', 'pull-requests: write', createComment],
  ['POST /issues/(\\d+)/labels', 'pull-requests: write', addLabels],
  ['DELETE /issues/(\\d+)/labels/(.+)', 'pull-requests: write', removeLabel],
  ['PATCH /issues/(\\d+)', 'pull-requests: write', setMilestone],
  ['POST /labels', 'issues: write', createLabel],
  ['PATCH /issues/comments/(\\d+)', 'pull-requests: write', updateComment],
];

export function answerRest(context) {
  const { hub, method, url, grants } = context;
  const page = (items) => {
    const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
    const start = (Number(url.searchParams.get('page') ?? 1) - 1) * size;
    return items.slice(start, start + size);
  };
  const request = `${method} ${url.pathname.replace(`/repos/${hub.name}/`, '/')}`;
  for (const [pattern, permission, handle] of ROUTES) {
    const match = new RegExp(`^${pattern}$`).exec(request);
    if (!match) continue;
    demand(grants, permission);
    return handle({ ...context, page }, ...match.slice(1).map(decodeURIComponent));
  }
  throw notFound();
}
