// As Neo4j 5 shuts down, it sends an empty SUCCESS, unasked, on each connection with an open transaction, and hangs up.
// neo4j-driver 6.3 does not take that for a lost connection. With no request waiting, it fails with a TypeError; with a
// COMMIT waiting, it reports a commit that was never made, which only the missing bookmark gives away.
import { Neo4jError } from 'neo4j-driver';

/** Of our own making, so that the driver leaves the retry to us. */
export const SHUTDOWN = 'ShutDownInTransaction';

export function shutdownError(cause?: Error): Neo4jError {
  const message = 'The server ended the connection within a transaction.';
  // The GQL status of a connection exception.
  return new Neo4jError(message, SHUTDOWN, '08000', message, undefined, cause);
}

/** An error from the driver, or in its place the shutdown that caused it. */
export function recogniseShutdown(error: unknown): unknown {
  const unasked = error instanceof TypeError && error.message.includes("reading 'onCompleted'");
  // A request that was queued ahead of that SUCCESS is ignored, with no failure to say why.
  const ignored = error instanceof Neo4jError && error.message.startsWith('Ignored either because of');
  return unasked || ignored ? shutdownError(error) : error;
}
