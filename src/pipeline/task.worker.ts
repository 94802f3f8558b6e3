import { runTask } from './tasks.js';
import { tuneCompiler } from './v8-flags.js';
import { serveTasks } from './worker-pool.js';

tuneCompiler();
serveTasks(runTask);
