// Reads tables, JSON, rules and queries as editors and spreadsheets save them.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { InputError } from '../errors.js';
import { decodeBytes } from '../step/strings.js';
import { decoderFor } from './encoding.js';
import { readFailure } from './read-failure.js';

/** How .xlsx, .docx and .ods files, and the older .xls and .doc files, begin. */
const OFFICE_MARKS = ['504b0304', 'd0cf11e0'];

/** The encoding that the bytes themselves show: by a byte-order mark, or by the zero halves of UTF-16. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (start === 'efbbbf') return 'utf-8';
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [i, byte] of bytes.entries()) if (byte === 0) zeros[i % 2]++;
  if (zeros[0] + zeros[1] < bytes.length / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new InputError(`${file}: ${readFailure(file, error)}.`);
  }
}

/** UTF-8 or UTF-16 if the bytes show it, else `encoding`, else Windows-1252 with a warning. */
export function readText(file: string, encoding?: string, warnings: string[] = []): string {
  const bytes = readBytes(file);
  if (OFFICE_MARKS.includes(bytes.toString('hex', 0, 4))) {
    throw new InputError(
      `${file}: this is an office file or an archive; save the sheet as CSV, or the text as plain text.`,
    );
  }
  const known = markedEncoding(bytes) ?? encoding;
  if (!known && !isUtf8(bytes)) {
    warnings.push('The file is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding.');
  }
  // Files joined end to end have byte-order marks inside, and old tools end a file with Ctrl-Z or zeros.
  const text = decodeBytes(bytes, known ? decoderFor(known) : undefined).replace(/\ufeff|[\0\cZ]+$/g, '');
  if (text.includes('\0')) throw new InputError(`${file}: this is not UTF-8 or UTF-16 text; save it as UTF-8.`);
  return text;
}
