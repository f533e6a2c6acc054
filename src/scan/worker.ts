import { type MessagePort, workerData } from 'node:worker_threads';
import { ClassParser } from '../formats/class-file/class-parser.js';
import { type ClassPack, parsePack } from './class-pack.js';

const { port, withCode } = workerData as { port: MessagePort; withCode: boolean };
const parser = new ClassParser(withCode);

port.on('message', (pack: ClassPack) => {
  const parsed = parsePack(pack, parser);
  port.postMessage(
    parsed,
    Object.values(parsed.batch).map(({ buffer }) => buffer),
  );
});
