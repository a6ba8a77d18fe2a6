import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { type Failure, LIMITS, setupFailure } from '@rn/core';

/** Every file is decoded here, and remembers enough to be written back as it came. */
export interface TextFile {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
  /** Its lines end in a lone carriage return, which `text` has as a line feed. */
  returnsOnly?: boolean;
}

// Node's own decoder reads this range as Latin-1 on some versions, and has no encoder.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function utf8File(text: string): TextFile {
  return { text, encoding: 'utf-8', bom: false };
}

function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | null {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return null;
  // Without a byte-order mark, a first character in ASCII gives the order away.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0) ? 'utf-16be' : null;
}

// Western text has no long run of bytes outside ASCII, and none of these, which are common in other code pages.
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]|[\xa1\xa8][\xa1-\xbf]/;
const UTF_8_CHARACTER = /[\xc2\xc3][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}/;

function unreadable(file: string, found: string, line = 1): Failure {
  return setupFailure('unsupported-encoding', `${found}; save the file as UTF-8`, { file, line });
}

/** Windows-1252 gives any bytes a reading, so what it would garble is refused. */
function fromWindows1252(file: string, bytes: Buffer): string {
  const text = bytes.toString('latin1');
  // A file with a zero byte is no text at all, which its reader reports.
  if (!bytes.includes(0) && (NOT_WESTERN.test(text) || UTF_8_CHARACTER.test(text))) {
    const line = text.split('\n').findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
    throw unreadable(file, 'this line is not UTF-8, and the file is not UTF-16 or Windows-1252 either', line);
  }
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 0x80));
}

function decodeAs(file: string, bytes: Buffer): Pick<TextFile, 'text' | 'encoding'> {
  if (bytes.length >= 4 && [0xfffe0000, 0x0000feff].includes(bytes.readUInt32BE()))
    throw unreadable(file, 'this is UTF-32');
  const order = utf16Order(bytes);
  if (order)
    return { text: (order === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'), encoding: order };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encoding: 'utf-8' };
  return { text: fromWindows1252(file, bytes), encoding: 'windows-1252' };
}

/** Whoever can learn a file's size without reading it asks first. */
export function requireReadableSize(file: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const message = `the file has more than ${LIMITS.fileBytes / 1e6} MB, which is the limit; split it, or move it away`;
  throw setupFailure('file-too-large', message, { file });
}

export function decode(file: string, bytes: Buffer): TextFile {
  requireReadableSize(file, bytes.length);
  const { text: whole, encoding } = decodeAs(file, bytes);
  const bom = whole.startsWith('\uFEFF');
  const text = bom ? whole.slice(1) : whole;
  if (text.includes('\n') || !text.includes('\r')) return { text, encoding, bom };
  return { text: text.replaceAll('\r', '\n'), encoding, bom, returnsOnly: true };
}

export function encode(path: string, { text, encoding, bom, returnsOnly }: TextFile): Buffer {
  const whole = (bom ? '\uFEFF' : '') + (returnsOnly ? text.replaceAll('\n', '\r') : text);
  if (encoding === 'utf-8') return Buffer.from(whole);
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16();
  const narrow = whole.replace(/[^\p{ASCII}\xa0-\xff]/gu, (character) => {
    const index = WINDOWS_1252_HIGH.indexOf(character);
    if (index >= 0) return String.fromCharCode(0x80 + index);
    const message = `the file is in Windows-1252, which cannot hold "${character}" of the new text; save it as UTF-8`;
    throw setupFailure('unsupported-encoding', message, { file: path });
  });
  return Buffer.from(narrow, 'latin1');
}

export function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
