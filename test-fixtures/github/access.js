export class Refusal extends Error {
  /** `type` is what GraphQL calls it. */
  constructor(status, message, { type, errors } = {}) {
    super(message);
    Object.assign(this, { status, type, errors });
  }
}

export function notFound(message = 'Not Found') {
  return new Refusal(404, message, { type: 'NOT_FOUND' });
}

export function invalid(message, code = 'custom') {
  return new Refusal(422, 'Validation Failed', { type: 'UNPROCESSABLE', errors: [{ code, message }] });
}

export function allows(grants, permission) {
  const [scope, level] = permission.split(': ');
  return grants[scope] === 'write' || grants[scope] === level;
}

export function demand(grants, permission) {
  if (!allows(grants, permission))
    throw new Refusal(403, 'Resource not accessible by integration', { type: 'FORBIDDEN' });
}

export function iso(seconds) {
  return seconds ? new Date(seconds * 1000).toISOString().replace('.000', '') : null;
}
