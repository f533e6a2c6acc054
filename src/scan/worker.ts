import { type MessagePort, workerData } from 'node:worker_threads';
import { type ClassPack, parsePack } from '../kernel/parser.js';
import { freeBuffer } from '../support/free-buffer.js';

const { port, withCode } = workerData as { port: MessagePort; withCode: boolean };

port.on('message', (pack: ClassPack) => {
  const batch = parsePack(pack, withCode);
  freeBuffer(pack.bytes);
  const copies = [batch.symbols, batch.references, batch.records].map((part) => new Int32Array(part));
  const [symbols, references, records] = copies;
  port.postMessage(
    { symbols, references, records, starts: batch.starts },
    copies.map(({ buffer }) => buffer),
  );
});
