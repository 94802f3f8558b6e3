import { readFileSync, statSync } from 'node:fs';
import type { CadModel } from '../brep/model.js';
import { InputError } from '../errors.js';
import { markedAsUnicode } from './encoding.js';
import { detectFormat } from './formats.js';
import { MAX_FILE_BYTES } from './limits.js';
import { readFailure } from './read-failure.js';
import { unpack } from './unpack.js';

export interface LoadedFile {
  readonly format: CadModel['format'];
  /** Unpacked, and never UTF-16. */
  readonly bytes: Buffer;
  /** The file declares itself as Unicode, so the bytes are UTF-8 whatever encoding was asked for. */
  readonly unicode: boolean;
}

function readModelFile(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError('no STEP, IGES or BREP file was found in this folder');
    if (!stats.isFile()) throw new InputError('this is a pipe or a device; save the model to a file first');
    if (stats.size > MAX_FILE_BYTES)
      throw new InputError('the file is over the limit of 2 GiB; export its sub-assemblies one by one');
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(readFailure(path, error));
  }
}

/** Errors do not name the file: the caller knows what the user calls it. */
export async function loadFile(path: string): Promise<LoadedFile> {
  const unpacked = await unpack(readModelFile(path), path);
  const unicode = markedAsUnicode(unpacked);
  const bytes = unicode ?? unpacked;
  const { format, start } = detectFormat(bytes, path);
  return { format, bytes: bytes.subarray(start), unicode: unicode !== undefined };
}
