import { setupFailure, type Tag } from '@rn/core';
import * as v from 'valibot';
import { allPages, literal, PAGE_INFO, pageOf } from './batch.ts';
import type { Purpose } from './errors.ts';
import type { GitHub } from './github.ts';

export const READ_HISTORY: Purpose = { to: 'read the repository', needs: 'contents: read' };

interface Target {
  oid?: string | undefined;
  committedDate?: string | undefined;
  target?: Target | undefined;
}

const target: v.GenericSchema<unknown, Target> = v.object({
  oid: v.optional(v.string()),
  committedDate: v.optional(v.string()),
  target: v.optional(v.lazy(() => target)),
});
const COMMIT = '... on Commit { oid committedDate }';
const PEELED = `${COMMIT} ... on Tag { target { ${COMMIT} ... on Tag { target { ${COMMIT} } } } }`;

function peel(object: Target): Target {
  return object.target ? peel(object.target) : object;
}

export async function listTags({ graph }: GitHub): Promise<Tag[]> {
  const refs = await allPages((page) =>
    graph.ask({
      field: `refs(refPrefix: "refs/tags/", ${page})`,
      on: 'RefConnection',
      select: `nodes { name target { ${PEELED} } } ${PAGE_INFO}`,
      shape: pageOf(v.object({ name: v.string(), target })),
      purpose: READ_HISTORY,
      perRequest: 10,
    }),
  );
  return refs.flatMap(({ name, target: object }) => {
    const { oid, committedDate } = peel(object);
    return oid && committedDate ? [{ name, commit: oid, committedAt: Date.parse(committedDate) / 1000 }] : [];
  });
}

export async function resolveRef({ graph }: GitHub, ref: string): Promise<string | null> {
  const object = await graph.ask({
    field: `object(expression: ${literal(ref)})`,
    on: 'GitObject',
    select: PEELED,
    shape: v.nullable(target),
    purpose: READ_HISTORY,
    perRequest: 100,
  });
  return (object && peel(object).oid) ?? null;
}

export function branchHead(github: GitHub, branch: string): Promise<string | null> {
  return resolveRef(github, `refs/heads/${branch}`);
}

export async function defaultBranch({ graph, name }: GitHub): Promise<{ name: string; commit: string }> {
  const ref = await graph.ask({
    field: 'defaultBranchRef',
    on: 'Ref',
    select: 'name target { oid }',
    shape: v.nullable(v.object({ name: v.string(), target: v.object({ oid: v.string() }) })),
    purpose: READ_HISTORY,
    perRequest: 100,
  });
  if (!ref) throw setupFailure('empty-repository', `${name} has no commits on GitHub yet; push one first`);
  return { name: ref.name, commit: ref.target.oid };
}

export async function createTag(github: GitHub, tag: string, commit: string): Promise<void> {
  await github.api.write(
    { method: 'POST', url: `${github.path}/git/refs`, data: { ref: `refs/tags/${tag}`, sha: commit } },
    v.object({}),
    { to: `create the tag ${tag}`, needs: 'contents: write' },
    async () => ((await resolveRef(github, `refs/tags/${tag}`)) === commit ? {} : undefined),
  );
}
