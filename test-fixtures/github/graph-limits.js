// GitHub's limits on a query, which its schema does not express.
import { getNamedType } from 'graphql';
import { Refusal } from './access.js';

/** Returns the cost in points, and refuses a query whose pages or node count GitHub would refuse. */
export function measure(schema, document, variables = {}) {
  const fragments = new Map(document.definitions.map((definition) => [definition.name?.value, definition]));
  let [nodes, fetches] = [0, 0];
  const pageSize = (selection) => {
    const value = selection.arguments.find(({ name }) => name.value === 'first' || name.value === 'last')?.value;
    const size = value?.kind === 'Variable' ? variables[value.name.value] : Number(value?.value);
    if (size >= 1 && size <= 100) return size;
    const type = value ? 'EXCESSIVE_PAGINATION' : 'MISSING_PAGINATION_BOUNDARIES';
    throw new Refusal(200, `The ${selection.name.value} connection needs a first or last of 1 to 100.`, { type });
  };
  const walk = (selectionSet, type, parents) => {
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind !== 'Field') {
        const fragment = selection.kind === 'FragmentSpread' ? fragments.get(selection.name.value) : selection;
        walk(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value), parents);
      } else if (selection.selectionSet) {
        const inner = getNamedType(type.getFields()[selection.name.value].type);
        const size = inner.name.endsWith('Connection') ? pageSize(selection) : null;
        if (size) [nodes, fetches] = [nodes + parents * size, fetches + parents];
        walk(selection.selectionSet, inner, parents * (size ?? 1));
      }
    }
  };
  const operation = document.definitions.find(({ kind }) => kind === 'OperationDefinition');
  walk(operation.selectionSet, schema.getRootType(operation.operation), 1);
  if (nodes > 500_000)
    throw new Refusal(200, `This query requests up to ${nodes} possible nodes.`, { type: 'MAX_NODE_LIMIT_EXCEEDED' });
  return Math.max(1, Math.round(fetches / 100));
}
