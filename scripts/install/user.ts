// A user's program, which check.mjs compiles and runs against the installed package.
import { features, openDatabase, serve } from 'partgraph';

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Expected ${what}.`);
}

for await (const part of features(['examples/bracket.step', 'examples/shaft.step'], { jobs: 2 })) {
  if ('error' in part) throw new Error(part.error);
  check(part.features.length > 0, `features in ${part.file}`);
  // @ts-expect-error A result that had decayed to `any` would allow this.
  part.features[0].nonsense;
}

// @ts-expect-error A job takes no option that would do nothing.
features([], { tolerance: 1 });

const database = await openDatabase({ db: 'library.db' });
for await (const model of database.analyze(['examples/caster.step'])) check('status' in model, 'a stored model');
const { rows } = await database.query('MATCH (f:Feature {type: "hole"}) RETURN f.id AS id');
check(rows.length > 0, 'holes');
await database.close();

const workbench = await serve({ db: 'library.db' });
const page = await (await fetch(workbench.url)).text().finally(() => workbench.close());
check(page.includes('data-generator="partgraph"'), 'the workbench');
console.log('done');
