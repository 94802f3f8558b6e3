// Runs work in a managed transaction, again for as long as its failures may pass.
import { isRetryableError, type ManagedTransaction, Neo4jError, type Session } from 'neo4j-driver';
import type { Execute } from '../engine.js';
import type { Address } from './address.js';
import { codeOf, explain } from './errors.js';
import { recogniseShutdown, SHUTDOWN, shutdownError } from './shutdown.js';
import { toOutcome, toParameter } from './values.js';

export type Mode = 'executeRead' | 'executeWrite';

/**
 * What a transaction gets when another has just written the same model or index. The driver does not retry these,
 * but on the next attempt the work sees what the other wrote.
 */
const LOST_RACE = /\.(?:ConstraintValidationFailed|EntityNotFound|EquivalentSchemaRuleAlreadyExists)$/;
/** Attempts of our own, which follow at once. Within each, the driver waits for a server that is down. */
const ATTEMPTS = 8;

const mayPass = (code: string): boolean => LOST_RACE.test(code) || code === SHUTDOWN;

export const hinted = (execute: Execute): Execute => Object.assign(execute, { takesHints: true });

/** `session` must be new, so that a bookmark in it can only come from this commit. */
export async function retrying<T>(
  session: Session,
  mode: Mode,
  address: Address,
  work: (execute: Execute) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    // `work` sees explained errors and may wrap them again, but the driver retries only on its own.
    let failure: unknown;
    let ofWork: unknown;
    try {
      const result = await session[mode](async (transaction) => {
        failure = undefined;
        try {
          return await work(
            executeIn(transaction, address, (error) => {
              failure ??= error;
            }),
          );
        } catch (error) {
          ofWork = error;
          throw isRetryableError(failure) ? failure : error;
        }
      });
      if (mode === 'executeWrite' && session.lastBookmarks().length === 0) throw shutdownError();
      return result;
    } catch (thrown) {
      const error = thrown === ofWork ? thrown : recogniseShutdown(thrown);
      if (attempt < ATTEMPTS && [failure, error].map(codeOf).some(mayPass)) continue;
      throw error instanceof Neo4jError ? explain(error, address) : error;
    }
  }
}

function executeIn(transaction: ManagedTransaction, address: Address, onFailure: (error: unknown) => void): Execute {
  return hinted(async (cypher, parameters = {}) => {
    try {
      const result = transaction.run(cypher, toParameter(parameters) as object);
      const [columns, whole] = await Promise.all([result.keys(), result]);
      return toOutcome(columns, whole);
    } catch (thrown) {
      const error = recogniseShutdown(thrown);
      onFailure(error);
      throw explain(error, address, cypher);
    }
  });
}
