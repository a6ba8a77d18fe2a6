import { allows, demand, invalid, notFound, Refusal } from './access.js';

function shown({ hub, url }, { hiddenFromLists, listedAsDraft, ...release }) {
  return {
    ...release,
    assets: release.assets.map(({ content, ...asset }) => asset),
    html_url: `https://github.example/${hub.name}/releases/${release.id}`,
    upload_url: `${url.origin}/repos/${hub.name}/releases/${release.id}/assets{?name,label}`,
  };
}

function find({ hub, grants }, id) {
  const release = hub.releases.find((each) => each.id === Number(id));
  if (!release) throw notFound();
  if (release.draft) demand(grants, 'contents: write');
  return release;
}

function validate({ hub, grants, body }) {
  if ([...(body.body ?? '')].length > 125_000) throw invalid('body is too long (maximum is 125000 characters)');
  if (body.target_commitish === undefined) return;
  const target = hub.git.commitAt(body.target_commitish);
  if (!target) throw invalid('target_commitish is invalid', 'invalid');
  const workflowsAt = (revision) => hub.git.lookUp(`${revision}:.github/workflows`)?.oid;
  const changesWorkflows = workflowsAt(target.oid) && workflowsAt(target.oid) !== workflowsAt('main');
  if (changesWorkflows && !hub.git.refs.has(`refs/tags/${body.tag_name}`)) demand(grants, 'workflows: write');
}

function list(context) {
  const { hub, grants, page, url } = context;
  const isFirstPage = (url.searchParams.get('page') ?? '1') === '1';
  const releases = hub.releases.flatMap((release) => {
    const lags = (key) => release[key] > 0 && (!isFirstPage || release[key]-- > 0);
    if (lags('hiddenFromLists')) return [];
    return shown(context, { ...release, draft: lags('listedAsDraft') || release.draft });
  });
  return page(releases.filter(({ draft }) => !draft || allows(grants, 'contents: write')));
}

function published(context, isIt) {
  const release = context.hub.releases.find((each) => !each.draft && isIt(each));
  if (!release) throw notFound();
  return shown(context, release);
}

function create(context) {
  validate(context);
  return shown(context, context.hub.addRelease({ ...context.body, hiddenFromLists: context.hub.listLag }));
}

function update(context, id) {
  const release = find(context, id);
  validate(context);
  const tag = context.body.tag_name ?? (release.draft ? `untagged-${release.id}` : release.tag_name);
  return shown(context, Object.assign(release, context.body, { tag_name: tag }));
}

function remove(context, id) {
  context.hub.releases.splice(context.hub.releases.indexOf(find(context, id)), 1);
}

function upload(context, id) {
  const { assets } = find(context, id);
  const [name, label] = ['name', 'label'].map((key) => context.url.searchParams.get(key));
  if (assets.some((asset) => asset.name === name)) throw invalid('name is taken', 'already_exists');
  const asset = { id: context.hub.nextId(), name, label, state: context.isBrokenOff ? 'starter' : 'uploaded' };
  assets.push({ ...asset, content: context.isBrokenOff ? '' : context.text });
  if (context.isBrokenOff) throw new Refusal(502, 'Bad Gateway');
  return asset;
}

function removeAsset({ hub }, id) {
  const release = hub.releases.find(({ assets }) => assets.some((asset) => asset.id === Number(id)));
  if (!release) throw notFound();
  release.assets = release.assets.filter((asset) => asset.id !== Number(id));
}

export const RELEASE_ROUTES = [
  ['GET /releases', 'contents: read', list],
  ['GET /releases/latest', 'contents: read', (context) => published(context, (release) => !release.prerelease)],
  [
    'GET /releases/tags/(.+)',
    'contents: read',
    (context, tag) => published(context, (release) => release.tag_name === tag),
  ],
  ['GET /releases/(\\d+)', 'contents: read', (context, id) => shown(context, find(context, id))],
  ['POST /releases', 'contents: write', create],
  ['PATCH /releases/(\\d+)', 'contents: write', update],
  ['DELETE /releases/(\\d+)', 'contents: write', remove],
  ['POST /releases/(\\d+)/assets', 'contents: write', upload],
  ['DELETE /releases/assets/(\\d+)', 'contents: write', removeAsset],
];
