import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type ClassPack, parsePack } from '../kernel/parser.js';
import { freeBuffer } from '../support/free-buffer.js';
import { type ListingRequest, toColumns } from './listing-message.js';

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

// The main thread lists a zip again if this gives nothing, and so finds the fault itself.
parentPort?.on('message', async ({ id, directory, shift }: ListingRequest) => {
  const { listEntries } = await import('../archive/zip-directory.js');
  const columns = await listEntries(Buffer.from(directory.buffer), shift).then(toColumns, () => undefined);
  freeBuffer(directory);
  parentPort?.postMessage({ id, columns });
});
