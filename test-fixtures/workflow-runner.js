// Runs a workflow of one step against the fake GitHub, with a token that has just the workflow's permissions.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';

function evaluated(value, contexts) {
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return String(value).replace(/\$\{\{(.*?)\}\}/g, (_, source) => {
    const expression = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), []).parse();
    return new Evaluator(expression, values).evaluate().coerceString();
  });
}

/** `pull` is the pull request of the event, and `event` the payload of any other. */
export function runWorkflow(world, text, { inputs = {}, matrix = {}, pull, event = {} } = {}) {
  const { on, permissions, jobs } = parse(text);
  const [{ uses, with: given = {} }] = Object.values(jobs)[0].steps;
  const token = `token-of-run-${world.nextId()}`;
  world.tokens.set(token, permissions);
  const declared = Object.entries((on.workflow_call ?? on.workflow_dispatch)?.inputs ?? {});
  const defaults = Object.fromEntries(declared.map(([name, input]) => [name, input.default ?? '']));
  const contexts = { inputs: { ...defaults, ...inputs }, matrix, secrets: {}, github: { token, event } };
  const values = {
    token,
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [name, evaluated(value, contexts)])),
  };
  return pull ? world.check(pull, values) : world.action(/(\w+)@/.exec(uses)[1], values, { event });
}
