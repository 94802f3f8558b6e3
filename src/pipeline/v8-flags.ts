// How V8 is set in a worker. The caller's own process is left as it is.
import { setFlagsFromString } from 'node:v8';

/** In MB. These take effect only on the command line. */
export const HEAP_FLAGS = [
  // Four times the default: geometry makes many short-lived vectors.
  '--max-semi-space-size=64',
  // A batch's graph outlives the young space, and would cause one full collection after another.
  '--initial-old-space-size=256',
];

/** Set here, a flag that a later V8 drops is passed over; on the command line it would stop the worker. */
export function tuneCompiler(): void {
  // Geometry is many small functions, and inlining them as deeply as V8 would costs more to compile than it saves.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // An inlined `map` lays out its result differently, so all code that was compiled for the other layout is redone.
  setFlagsFromString('--no-turbo-inline-array-builtins');
}
