import { type Config, LIMITS, markdownExcess, type Note } from '@rn/core';
import { micromark, type Options } from 'micromark';
import { gfmAutolinkLiteral, gfmAutolinkLiteralHtml } from 'micromark-extension-gfm-autolink-literal';
import { gfmStrikethrough, gfmStrikethroughHtml } from 'micromark-extension-gfm-strikethrough';
import { gfmTable, gfmTableHtml } from 'micromark-extension-gfm-table';
import { gfmTaskListItem, gfmTaskListItemHtml } from 'micromark-extension-gfm-task-list-item';
import type { Surface } from '../escape.ts';
import { safePassage } from '../note/index.ts';
import { escapeHtml, isWebAddress } from './markup.ts';

// micromark escapes all HTML, except what this lets through. So each `<` of its output opens a tag of
// a known form, which is what makes the patterns below exact.
const FORMATTING_TAG = /^<(?:\/?(?:b|i|em|strong|code|kbd|sub|sup|ins|del)|br ?\/?)>$/i;
const IMAGE = /<img src="([^"]*)" alt="([^"]*)"[^>]*>/g;
const LINK_OR_IMAGE = new RegExp(`<a href="([^"]*)"[^>]*>(.*?)</a>|${IMAGE.source}`, 'gs');
const NO_MARKUP = /^\p{L}(?:[\p{L}\p{N} ,;'()/-]|\.(?![\p{L}\p{N}]))*$/u;

function tagHtml(tag: string): string {
  if (FORMATTING_TAG.test(tag)) return tag;
  const attribute = (name: string): string => escapeHtml(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? '');
  return /^<img /i.test(tag) ? `<img src="${attribute('src')}" alt="${attribute('alt')}">` : escapeHtml(tag);
}

const OPTIONS: Options = {
  extensions: [
    gfmAutolinkLiteral(),
    gfmStrikethrough(),
    gfmTable(),
    gfmTaskListItem(),
    { disable: { null: ['htmlFlow'] } },
  ],
  htmlExtensions: [
    gfmAutolinkLiteralHtml(),
    gfmStrikethroughHtml(),
    gfmTableHtml(),
    gfmTaskListItemHtml(),
    {
      exit: {
        htmlTextData(token): undefined {
          // Unlike `raw`, `tag` writes nothing inside the description of an image, which is an attribute.
          this.tag(tagHtml(this.sliceSerialize(token)));
        },
      },
    },
  ],
};

function anchor(url: string, content: string): string {
  return isWebAddress(url) ? `<a href="${url}">${content}</a>` : content;
}

/** An image becomes a link to itself, so that nothing is fetched until the reader asks. */
function withSafeLinks(html: string): string {
  const describe = (alt: string | undefined): string => (alt ? `Image: ${alt}` : 'Image');
  return html.replace(LINK_OR_IMAGE, (_, href?: string, content?: string, src?: string, alt?: string) => {
    if (content === undefined) return anchor(src ?? '', describe(alt));
    const label = content.replace(IMAGE, (_image, _src, inner: string) => describe(inner)).replace(/<a [^>]*>/g, '');
    return anchor(href ?? '', label);
  });
}

/** Emphasis and tables are read only here, and a pile of their marks costs as much as one of brackets. */
function isReadable(markdown: string): boolean {
  const marks = markdown.match(/[*~|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu)?.length ?? 0;
  return marks <= LIMITS.markdown.brackets && !markdownExcess(markdown);
}

/** A note as HTML that runs and loads nothing. Beyond the limits of the parser, it is shown as typed. */
export function noteHtml(note: Pick<Note, 'text' | 'format'>, surface: Surface, rules: Config['text']): string {
  if (NO_MARKUP.test(note.text)) return `<p>${note.text}</p>`;
  if (!isReadable(note.text)) return `<p class="as-typed">${escapeHtml(note.text)}</p>`;
  // A browser joins wrapped lines by itself, and a table needs its own.
  const html = micromark(safePassage(note, surface, { ...rules, 'line-breaks': 'keep' }), OPTIONS);
  // Headings of a note stay below those of the page, by which a screen reader moves.
  return withSafeLinks(html).replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}
