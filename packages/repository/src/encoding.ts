import { createHash } from 'node:crypto';
import { setupFailure } from '@rn/core';

/** Every file is decoded here, and remembers enough to be written back as it came. */
export interface TextFile {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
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

function decodeAs(bytes: Buffer): Omit<TextFile, 'bom'> {
  const order = utf16Order(bytes);
  if (order)
    return { text: (order === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'), encoding: order };
  const text = bytes.toString('utf8');
  if (!text.includes('\uFFFD') || Buffer.from(text).equals(bytes)) return { text, encoding: 'utf-8' };
  const high = (character: string): string => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 0x80);
  return { text: bytes.toString('latin1').replace(/[\x80-\x9f]/g, high), encoding: 'windows-1252' };
}

export function decode(bytes: Buffer): TextFile {
  const { text, encoding } = decodeAs(bytes);
  const bom = text.startsWith('\uFEFF');
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

export function encode(path: string, { text, encoding, bom }: TextFile): Buffer {
  const whole = bom ? `\uFEFF${text}` : text;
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
