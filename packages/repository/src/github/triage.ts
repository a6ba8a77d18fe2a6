import * as v from 'valibot';
import { allPages, PAGE_INFO, pageOf } from './batch.ts';
import { isTrouble, type Purpose } from './errors.ts';
import type { GitHub } from './github.ts';
import { READ_PULL_REQUESTS } from './pull-requests.ts';

/** Labels and milestones. */

const LABEL: Purpose = { to: 'label the pull request', needs: 'pull-requests: write' };
const READ: Purpose = { to: 'read labels and milestones', needs: 'issues: read' };

export async function listLabels({ graph }: GitHub): Promise<string[]> {
  const labels = await allPages((page) =>
    graph.ask({
      field: `labels(${page})`,
      on: 'LabelConnection',
      select: `nodes { name } ${PAGE_INFO}`,
      shape: pageOf(v.object({ name: v.string() })),
      purpose: READ,
      perRequest: 10,
    }),
  );
  return labels.map(({ name }) => name);
}

export async function createLabel(github: GitHub, name: string): Promise<void> {
  await github.api.write(
    { method: 'POST', url: `${github.path}/labels`, data: { name } },
    v.object({}),
    { to: `create the label "${name}"`, needs: 'issues: write' },
    async () => ((await listLabels(github)).includes(name) ? {} : undefined),
  );
}

export async function changeLabels(
  { api, path }: GitHub,
  number: number,
  add: string[],
  remove: string[],
): Promise<void> {
  const url = `${path}/issues/${number}/labels`;
  if (add.length > 0) await api.write({ method: 'POST', url, data: { labels: add } }, v.array(v.unknown()), LABEL);
  for (const name of remove) {
    await api
      .write({ method: 'DELETE', url: `${url}/${encodeURIComponent(name)}` }, v.unknown(), LABEL)
      .catch((cause) => {
        if (!isTrouble(cause, 'not-found')) throw cause;
      });
  }
}

const milestone = v.object({ number: v.number(), title: v.string(), dueOn: v.nullable(v.string()) });
export type Milestone = v.InferOutput<typeof milestone>;

export function openMilestones({ graph }: GitHub): Promise<Milestone[]> {
  return allPages((page) =>
    graph.ask({
      field: `milestones(states: OPEN, ${page})`,
      on: 'MilestoneConnection',
      select: `nodes { number title dueOn } ${PAGE_INFO}`,
      shape: pageOf(milestone),
      purpose: READ,
      perRequest: 10,
    }),
  );
}

export async function hasMilestone({ graph }: GitHub, number: number): Promise<boolean> {
  const pull = await graph.ask({
    field: `pullRequest(number: ${number})`,
    on: 'PullRequest',
    select: 'milestone { number }',
    shape: v.object({ milestone: v.nullable(v.object({})) }),
    purpose: READ_PULL_REQUESTS,
    perRequest: 60,
  });
  return pull.milestone !== null;
}

export async function setMilestone(
  { api, path }: GitHub,
  number: number,
  { number: milestoneNumber }: Milestone,
): Promise<void> {
  const request = { method: 'PATCH', url: `${path}/issues/${number}`, data: { milestone: milestoneNumber } } as const;
  await api.write(request, v.object({}), { ...LABEL, to: 'attach the milestone' });
}
