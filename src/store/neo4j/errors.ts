// The driver's errors, in the user's terms.
import { Neo4jError } from 'neo4j-driver';
import { messageOf, StoreDown, StoreError } from '../../errors.js';
import { queryError } from '../query-error.js';
import { refusedWrite } from '../read-only.js';
import type { Address } from './address.js';
import { SHUTDOWN } from './shutdown.js';

export function codeOf(error: unknown): string {
  return error instanceof Neo4jError ? error.code : '';
}

/** `cypher` is the statement that failed, if one did. */
export function explain(error: unknown, address: Address, cypher?: string): StoreError {
  const code = codeOf(error);
  const message = messageOf(error);
  if (code.endsWith('.AccessMode')) return refusedWrite();
  const serverFault = describeServerFault(code, message, address);
  if (serverFault) return new StoreDown(serverFault, { cause: error });
  if (cypher === undefined || !code.startsWith('Neo.ClientError.')) {
    return new StoreError(`Neo4j at ${address.uri} failed: ${message}`, { cause: error });
  }
  const [, reason, line, column] = /^(.*?) \(line (\d+), column (\d+) \(offset: \d+\)\)/s.exec(message) ?? [];
  return queryError(
    reason ?? message,
    cypher,
    line ? { line: Number(line), column: Number(column) } : undefined,
    error,
  );
}

function describeServerFault(code: string, message: string, address: Address): string | undefined {
  const { uri, database, password } = address;
  switch (code.split('.').at(-1)) {
    case 'Unauthorized':
      return password === undefined
        ? `Neo4j at ${uri} needs a password. Set NEO4J_PASSWORD, and NEO4J_USERNAME unless it is neo4j.`
        : `Neo4j at ${uri} refused the user name or password. Check NEO4J_USERNAME and NEO4J_PASSWORD.`;
    case 'AuthenticationRateLimit':
      return `Neo4j at ${uri} has seen too many wrong passwords. Check NEO4J_PASSWORD, and try again in a few seconds.`;
    case 'CredentialsExpired':
      return `Neo4j at ${uri} wants its first password changed. Change it in Neo4j Browser or cypher-shell, then set NEO4J_PASSWORD.`;
    case 'DatabaseNotFound':
      return `Neo4j at ${uri} has no database named ${database ?? 'as its default'}. Check --database and NEO4J_DATABASE.`;
    case 'ServiceUnavailable':
    case 'SessionExpired':
    case SHUTDOWN:
      return `Neo4j cannot be reached at ${uri}. ${connectionAdvice(message, uri)}`;
    default:
      if (/encountered a critical error/.test(message)) {
        return `Neo4j at ${uri} has stopped after a critical error. Check the free space on its disk and its debug.log, and restart it. Models stored earlier are kept.`;
      }
      if (/acquisition timed out/.test(message))
        return `Neo4j at ${uri} does not answer. Check the address and the server's load.`;
      return /responded HTTP/i.test(message)
        ? `${uri} is an HTTP port. Use the Bolt port of Neo4j, which is 7687 unless it was changed.`
        : undefined;
  }
}

function connectionAdvice(message: string, uri: string): string {
  if (/ENOTFOUND|EAI_AGAIN/.test(message)) return 'The host name is unknown; check its spelling.';
  if (/certificate/i.test(message)) {
    return 'Its certificate is not trusted. Name the authority in NODE_EXTRA_CA_CERTS, or write +ssc for +s to accept any certificate.';
  }
  const start = 'Check the address and that the server is running; `npm run neo4j` starts one.';
  if (/ECONNREFUSED/.test(message)) return start;
  if (!uri.includes('+s')) return `${start} If it requires TLS, add +s to the scheme.`;
  return `${start} If its certificate is self-signed, write +ssc; if it has no TLS, write neither +s nor +ssc.`;
}
