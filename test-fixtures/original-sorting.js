// Where GitHub's generator and Release Drafter put a pull request, by their documented rules. It shares no code
// with the importers. Each gives the titles of its categories: none if it is left out, and null for no category.

const listed = (...values) => values.flat().filter((value) => value !== undefined && value !== null);

export function byGitHub({ changelog: { exclude, categories } }, { labels, author }) {
  const account = (login) => login.replace('[bot]', '');
  const isExcluded = (rule) =>
    listed(rule?.labels).some((label) => labels.includes(label)) ||
    listed(rule?.authors).map(account).includes(account(author));
  if (isExcluded(exclude)) return [];
  if (!categories) return [null];
  const takes = (category) => category.labels.some((label) => label === '*' || labels.includes(label));
  return listed(categories.find((category) => takes(category) && !isExcluded(category.exclude))?.title);
}

function isFound(search, text) {
  const [, source, flags] = /^\/(.+)\/(\w*)$/.exec(search) ?? [];
  return source ? new RegExp(source, flags).test(text) : text.includes(search);
}

/** As much of gitignore as `*`, a name at any depth and a path from the root. */
function covers(pattern, path) {
  const source = pattern
    .replace(/^\/|\/$/g, '')
    .replaceAll('.', '\\.')
    .replaceAll('*', '[^/]*');
  return new RegExp(`${/\/./.test(pattern) ? '^' : '(^|/)'}${source}($|/)`).test(path);
}

function labelsAfterAutolabeler({ autolabeler = [] }, { labels, title, body, head, paths }) {
  const applies = (rule) =>
    Object.entries({ title, body, branch: head }).some(([key, text]) =>
      listed(rule[key]).some((each) => isFound(each, text)),
    ) || listed(rule.files).some((pattern) => paths.some((path) => covers(pattern, path)));
  return [...labels, ...autolabeler.filter(applies).map(({ label }) => label)];
}

function agree(wanted, present, mode = 'any', same = (a, b) => a === b) {
  if (wanted.length === 0) return true;
  const isPresent = (each) => present.some((value) => same(each, value));
  const only = present.length > 0 && present.every((value) => wanted.some((each) => same(each, value)));
  const all = wanted.every(isPresent);
  return { any: wanted.some(isPresent), all, only, exactly: all && only }[mode];
}

function isConventional(wanted, title) {
  const [found, type, scope, bang] = /^(\w+)(?:\(([^)]*)\))?(!)?: ./.exec(title) ?? [];
  return (
    Boolean(found) &&
    agree(listed(wanted.type, wanted.types), [type]) &&
    agree(listed(wanted.scope, wanted.scopes), [scope]) &&
    (wanted.breaking ?? Boolean(bang)) === Boolean(bang)
  );
}

/** `bump` is what a release of this pull request alone would raise. */
export function byReleaseDrafter(config, pull) {
  const labels = labelsAfterAutolabeler(config, pull);
  const isOpen = (category) => listed(category.when, category.label, category.labels).length === 0;
  const takes = (category) =>
    listed(category.when ?? {}).some(
      (when) =>
        agree(listed(category.label, category.labels, when.label, when.labels), labels, when['labels-mode']) &&
        agree(listed(when.path, when.paths), pull.paths, when['paths-mode'], covers) &&
        (!when.conventional || isConventional(when.conventional, pull.title)),
    );
  const ofType = (type) => listed(config.categories).filter((category) => (category.type ?? 'changelog') === type);
  const taking = (type) => {
    const found = ofType(type).filter((category) => !isOpen(category) && takes(category));
    const shown = found.slice(0, found.findIndex(({ exclusive }) => exclusive) + 1 || undefined);
    return shown.length > 0 ? shown : ofType(type).filter(isOpen);
  };
  const isKept =
    agree(listed(config['include-labels']), labels) &&
    !listed(config['exclude-labels']).some((label) => labels.includes(label)) &&
    (ofType('pre-include').length === 0 || ofType('pre-include').some(takes)) &&
    !ofType('pre-exclude').some(takes);
  if (!isKept) return { titles: [], bump: 'none' };

  const resolver = config['version-resolver'] ?? {};
  const levels = ['major', 'minor', 'patch'];
  const named = levels.filter((level) => listed(resolver[level]?.labels).some((label) => labels.includes(label)));
  const asked = [
    ...(named.length > 0 ? named : [resolver.default]),
    ...[...taking('changelog'), ...taking('version-resolver')].map((category) => category['semver-increment']),
  ];
  const fixed = /NEXT_([A-Z]+)_VERSION/.exec(config['tag-template'])?.[1].toLowerCase();
  const titles = taking('changelog').map(({ title }) => title);
  return {
    titles: titles.length > 0 ? titles : [null],
    bump: fixed ?? levels.find((level) => asked.includes(level)) ?? 'patch',
  };
}
