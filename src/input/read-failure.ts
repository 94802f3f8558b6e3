import { messageOf } from '../errors.js';

const NO_FILE = 'there is no such file; check the path';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: NO_FILE,
  ENOTDIR: NO_FILE,
  EISDIR: 'this is a folder; name a file in it',
  EACCES: 'permission to read it is denied',
  EBUSY: 'another program has it locked; close it there',
  ELOOP: 'it is a link that leads back to itself',
};

/** Why the system could not read a file, in plain words that do not name it. */
export function readFailure(path: string, error: unknown): string {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  // Windows shells hand a pattern on as it is.
  return cause === NO_FILE && path.includes('*')
    ? 'there is no such file; in place of a pattern, give the folder'
    : cause;
}
