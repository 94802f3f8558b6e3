import type { ZodType } from 'zod';
import { InputError, messageOf } from '../errors.js';
import { readText } from '../input/read-text.js';

/** Such as ` at line 3`. The parser's own message differs from one Node to the next, and does not always have a place. */
function placeOf(error: unknown, text: string): string {
  const position = /at position (\d+)/.exec(messageOf(error))?.[1];
  return position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
}

/** `remedy` ends the message if the file is not JSON. */
export function readJson(file: string, remedy: string): unknown {
  const text = readText(file).normalize();
  if (text.trim() === '') throw new InputError(`${file}: the file is empty; ${remedy}.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file}: this is not valid JSON${placeOf(error, text)}; ${remedy}.`);
  }
}

/** A file from a later release is not damaged, and must not be reported as if it were. */
export function checkVersion(file: string, value: unknown, newest: number): void {
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version !== 'number' || version <= newest) return;
  throw new InputError(`${file}: it has format ${version}, and this release reads up to ${newest}; update partgraph.`);
}

/** Names the first field that is wrong. */
export function validated<T>(file: string, value: unknown, schema: ZodType<T>, remedy: string): T {
  const { success, data, error } = schema.safeParse(value);
  if (success) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`${file}: ${path.join('.') || 'the top level'} is wrong (${message}); ${remedy}.`);
}
