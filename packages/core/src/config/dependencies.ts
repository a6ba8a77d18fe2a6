import * as v from 'valibot';
import { BUMPS } from '../release.ts';
import { flag, listOf, mapping, named, oneOf, patterns, setting, text, word } from './fields.ts';

const address = v.pipe(
  text,
  v.regex(
    /^https?:\/\/(?:[^\s{}<>]|\{(?:name|from|to|from-version|to-version)\})+$/,
    'an address, which may hold {name}, {from}, {to}, {from-version} and {to-version}',
  ),
);

export const dependencies = mapping({
  updates: setting(
    oneOf(['ignore', 'fold', 'list']),
    'ignore',
    "A bot's change is like any other; or its repeated bumps of one dependency become one line; or each dependency that it updates is an entry of the type `deps`.",
  ),
  bots: setting(patterns, ['/renovate/i', '/dependabot/i'], 'Their names or addresses, in the order of their entries.'),
  paths: setting(listOf(word), [], 'An update is listed only if it changes such a file. `!` takes paths out again.'),
  exclude: setting(patterns, [], 'Dependencies that are not listed.'),
  'bump-cap': setting(oneOf(BUMPS), 'patch', 'A listed update raises what rose in its own version, up to this.'),
  links: setting(
    named(address),
    {},
    "Where a dependency's changelog is, by its name or a part of that. `{to}` is as written, `{to-version}` like 1.2.0.",
  ),
  'verify-links': setting(flag, false, 'Request each link, and leave out one that is not found with or without `v`.'),
});
