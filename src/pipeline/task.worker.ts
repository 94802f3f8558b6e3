import { setFlagsFromString } from 'node:v8';
import { runTask } from './tasks.js';
import { serveTasks } from './worker-pool.js';

// Geometry is many small functions, and inlining them as deeply as V8 would costs more to compile than it saves.
// Set here, a flag that a later V8 drops is passed over; on the command line it would stop the worker.
setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
// An inlined `map` lays out its result differently, and all code that was compiled for the other layout is compiled again.
setFlagsFromString('--no-turbo-inline-array-builtins');

serveTasks(runTask);
