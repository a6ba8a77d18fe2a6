/** Each action's folder under actions/, by the short name that workflows use. */
export const ACTIONS = { check: 'check-pr-notes', draft: 'generate-draft', prune: 'prune-fragments' };
