import {
  accessSync,
  closeSync,
  constants,
  createWriteStream,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { InputError, messageOf, UsageError } from '../errors.js';
import { canonicalPath } from './identity.js';

/** In bytes or characters: how much of a file shows its kind, and how much is gathered for one write. */
const OPENING = 1024;
const CHUNK = 1 << 16;

function openingOf(path: string): string {
  if (!statSync(path).isFile()) throw new Error('it is a folder or a device');
  const bytes = Buffer.alloc(OPENING);
  const descriptor = openSync(path, 'r');
  try {
    return bytes.toString('utf8', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

const cannotWrite = (path: string, error: unknown): InputError =>
  new InputError(`${path}: it cannot be written (${messageOf(error)}); check the folder, or choose another path.`);

/** To be called before long work. A file is replaced only if it is empty or starts like `ours`, as an earlier output. */
export function checkOutput(path: string, ours: RegExp): void {
  let opening = '';
  try {
    accessSync(dirname(path), constants.W_OK);
    if (existsSync(path)) opening = openingOf(path);
  } catch (error) {
    throw cannotWrite(path, error);
  }
  if (opening !== '' && !ours.test(opening)) {
    throw new UsageError(
      `${path} exists and is not an earlier output of this kind; remove it, or choose another path.`,
    );
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EEXIST' ? 'a file has its name' : messageOf(error);
    throw new InputError(`${path}: this folder cannot be made (${cause}); choose another path.`);
  }
}

export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** The file is replaced whole or not at all. */
export async function writeOutput(
  path: string,
  pieces: Iterable<string> | AsyncIterable<string>,
  { gzip = false } = {},
): Promise<void> {
  const target = canonicalPath(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    const source = Symbol.asyncIterator in pieces ? pieces : inChunks(pieces);
    // Opened here, so that the draft cannot appear after a failure has removed it.
    const file = createWriteStream(draft, { fd: openSync(draft, 'w'), flush: true });
    await (gzip ? pipeline(source, createGzip(), file) : pipeline(source, file));
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    // Any other error is the source's.
    throw error instanceof Error && 'syscall' in error ? cannotWrite(path, error) : error;
  }
}
