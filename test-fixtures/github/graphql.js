import { readFileSync } from 'node:fs';
import { buildSchema, execute, parse, validate } from 'graphql';
import { demand, notFound, Refusal } from './access.js';
import { measure } from './graph-limits.js';
import { Nodes } from './graph-nodes.js';
import { TOKEN_OWNER } from './rest.js';

let schema;

// The package's entry also loads a large JSON copy of the schema, so the text is read directly.
export function githubSchema() {
  schema ??= buildSchema(
    readFileSync(new URL('../../node_modules/@octokit/graphql-schema/schema.graphql', import.meta.url), 'utf8'),
    { assumeValid: true },
  );
  return schema;
}

function createCommitOnBranch(hub, grants, { branch: { branchName }, expectedHeadOid, message, fileChanges }) {
  demand(grants, 'contents: write');
  const head = hub.head(branchName);
  if (!head) throw notFound(`Could not resolve to a ref named ${branchName}.`);
  if (head !== expectedHeadOid) {
    throw new Refusal(200, `Expected branch to point to "${expectedHeadOid}" but it did not. Pull and try again.`, {
      type: 'STALE_DATA',
    });
  }
  if (hub.protectedBranches.has(branchName)) {
    throw new Refusal(200, 'Changes must be made through a pull request.', {
      type: 'BRANCH_PROTECTION_RULE_VIOLATION',
    });
  }
  const files = Object.fromEntries(
    fileChanges.additions.map(({ path, contents }) => [path, Buffer.from(contents, 'base64')]),
  );
  for (const { path } of fileChanges.deletions) {
    if (!hub.git.lookUp(`${head}:${path}`))
      throw new Refusal(200, `A path was requested for deletion which does not exist: ${path}`, {
        type: 'UNPROCESSABLE',
      });
    files[path] = null;
  }
  return { commit: { oid: hub.push(message.headline, { branch: branchName, files, author: TOKEN_OWNER }) } };
}

/** Executes a query against GitHub's published schema. Errors come with HTTP 200, beside what data there is. */
export function answerGraphql({ hub, grants, body, record }) {
  const document = parse(body.query);
  const faults = validate(githubSchema(), document);
  if (faults.length > 0) return { errors: faults.map(({ message }) => ({ message })) };
  try {
    record.points = measure(schema, document, body.variables);
  } catch ({ type, message }) {
    return { errors: [{ type, message }] };
  }
  const nodes = new Nodes(hub, grants);
  const rootValue = {
    repository: ({ owner, name }) => {
      const found = [hub, ...hub.neighbours].find(
        (each) => each.name.toLowerCase() === `${owner}/${name}`.toLowerCase(),
      );
      if (!found) throw notFound(`Could not resolve to a Repository with the name '${owner}/${name}'.`);
      return new Nodes(found, grants).repository();
    },
    node: ({ id }) => nodes.issue(Number(id.replace('I_', ''))),
    search: (args) => nodes.search(args),
    createCommitOnBranch: ({ input }) => createCommitOnBranch(hub, grants, input),
  };
  const { data, errors } = execute({ schema, document, rootValue, variableValues: body.variables });
  return {
    data,
    errors: errors?.map(({ message, path, originalError }) => ({ type: originalError?.type, message, path })),
  };
}
