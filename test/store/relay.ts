// Stands between the driver and a real Neo4j, and ends a connection at a chosen request.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

const REQUESTS = { BEGIN: 0x11, RUN: 0x10, PULL: 0x3f, COMMIT: 0x12 };
const RECORD = 0x71;
/** What Neo4j 5.26 sends unasked, as it shuts down, on a connection with an open transaction. */
export const EMPTY_SUCCESS = Buffer.from([0, 3, 0xb1, 0x70, 0xa0, 0, 0]);
export const IGNORED = Buffer.from([0, 2, 0xb0, 0x7e, 0, 0]);

export interface Ending {
  readonly at: keyof typeof REQUESTS;
  /** Whether the request reaches the server, and whether its answer comes back. */
  readonly fate: 'dropped' | 'unanswered' | 'answered';
  readonly lastWords: readonly Buffer[];
}

/** The whole Bolt messages on a socket, each with its chunk headers. */
async function* messages(socket: Socket) {
  let bytes = Buffer.alloc(0);
  for await (const data of socket) {
    bytes = Buffer.concat([bytes, data]);
    for (let end = 0; end + 2 <= bytes.length; ) {
      const size = bytes.readUInt16BE(end);
      end += 2 + size;
      if (size > 0) continue;
      // An empty message only keeps the connection alive.
      if (end > 2) yield bytes.subarray(0, end);
      [bytes, end] = [bytes.subarray(end), 0];
    }
  }
}

async function take(socket: Socket, size: number): Promise<Buffer> {
  for (;;) {
    const bytes = socket.read(size);
    if (bytes) return bytes;
    await once(socket, 'readable');
  }
}

/** Offers Bolt 5.0 to 5.8 alone, which the server settles in one answer of four bytes. */
async function shakeHands(near: Socket, far: Socket) {
  const offer = (await take(near, 20)).fill(0, 4);
  offer.set([0, 8, 8, 5], 4);
  far.write(offer);
  near.write(await take(far, 4));
}

export async function startRelay(uri: string) {
  const { hostname, port } = new URL(uri);
  let planned: Ending | undefined;

  async function carry(near: Socket, far: Socket) {
    await shakeHands(near, far);
    const answers = messages(far);
    for await (const request of messages(near)) {
      const ending = planned && request[3] === REQUESTS[planned.at] ? planned : undefined;
      if (ending) planned = undefined;
      const answer: Buffer[] = [];
      if (ending?.fate !== 'dropped') {
        far.write(request);
        do answer.push((await answers.next()).value as Buffer);
        while (answer.at(-1)?.[3] === RECORD);
      }
      if (!answer.every(Boolean)) return;
      if (ending) {
        near.end(Buffer.concat([...(ending.fate === 'answered' ? answer : []), ...ending.lastWords]));
        await once(near, 'finish');
        return;
      }
      near.write(Buffer.concat(answer));
    }
  }

  const server = createServer((near) => {
    const far = connect(Number(port || 7687), hostname);
    const close = () => {
      for (const socket of [near, far]) socket.destroy();
    };
    for (const socket of [near, far]) socket.setNoDelay().on('error', close);
    carry(near, far).then(close, close);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    uri: `bolt://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Ends the connection that next sends this request. */
    plan(ending: Ending) {
      planned = ending;
    },
    isWaiting: () => planned !== undefined,
    close: () => server.close(),
  };
}
