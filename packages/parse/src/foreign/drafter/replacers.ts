import { isValidPattern, type Lose } from '../conversion.ts';
import { patternOf } from './matching.ts';
import type { Settings } from './settings.ts';

const BULLET_IN_PATTERN = /^\/\^?(?:\\\*|\\?-)(?: |\\s)(?![*+?{])/;
const BULLET = /^[*-] /;
/** A line break, a heading, a mention, a number in brackets or the start of a line: none is in an entry's text. */
const BEYOND_THE_TEXT = /\n|\\n|#[ #]|@|\\\(#|^\/\^/;

/** Theirs work on the whole body and ours on the text of an entry, which is what most of them are after. */
export function replacementsOf({ replacers }: Settings, lose: Lose): object[] {
  return replacers.flatMap(({ search, replace }, index) => {
    const refuse = (why: string): [] => {
      lose(['replacers', index], why);
      return [];
    };
    const pattern = patternOf(search);
    if (!pattern) return refuse('its "search" is no valid regular expression');
    if (/\\[ulUL]/.test(replace)) return refuse('a replacement cannot change the case of letters');
    const isAtBullet = BULLET_IN_PATTERN.test(pattern) && BULLET.test(replace);
    const inText = isAtBullet ? pattern.replace(BULLET_IN_PATTERN, '/') : pattern;
    if (BEYOND_THE_TEXT.test(inText) || !isValidPattern(inText))
      return refuse('it reaches beyond the text of an entry; change "templates" instead');
    return isAtBullet
      ? [{ find: `/^${inText.slice(1)}`, with: replace.replace(BULLET, '') }]
      : [{ find: pattern, with: replace }];
  });
}
