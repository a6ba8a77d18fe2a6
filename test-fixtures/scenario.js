/**
 * Fills a world from plain data, and returns a way to run the CLI in a clone of it. Links point at github.com,
 * as they do in published notes; no request goes there.
 */
export function stage(
  world,
  { repository, previous, released = {}, files, users = {}, issues = [], pulls = [], commits = [] },
) {
  world.name = repository ?? world.name;
  for (const [login, name] of Object.entries(users)) world.user(login, { name });
  world.push('Start', { files: { README: '', ...released } });
  if (previous) world.tag(previous);
  for (const issue of issues) world.issue(issue);
  for (const { mergedAt, body, ...pull } of pulls) {
    world.land({ ...pull, body: body ?? '', mergedAt: mergedAt ? Date.parse(mergedAt) / 1000 : undefined });
  }
  for (const commit of commits) world.pushCommit(commit);
  const cwd = world.clone().write(files ?? {});
  const run = (args, options) => world.cli(args, { cwd, env: { GITHUB_SERVER_URL: 'https://github.com' }, ...options });
  return Object.assign(run, { cwd });
}
