import { spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { create } from 'tar';
import { projectRoot, tempDir } from '../support/index.js';

/** A PATH with every program of today's but Node. */
export function pathWithoutNode(): string {
  const folder = tempDir();
  const folders = (process.env.PATH ?? '').split(delimiter).filter((each) => existsSync(each));
  const programs = new Map(
    folders.reverse().flatMap((each) => readdirSync(each).map((name) => [name, join(each, name)])),
  );
  for (const [name, path] of programs) if (name !== 'node') symlinkSync(path, join(folder, name));
  return folder;
}

/** Serves, on the loopback address, an archive laid out as Node's own, whose `node` hands over to this one. */
export async function serveNode() {
  const pinned = readFileSync(
    join(projectRoot, 'plugins/launcher/src/main/resources/jarclash/launcher/node.properties'),
    'utf8',
  );
  const version = `v${/^version=(.*)/m.exec(pinned)?.[1]}`;
  const name = `node-${version}-${process.platform}-${process.arch}`;
  // No earlier run has this archive in its cache.
  const cwd = tempDir({ [`${name}/bin/node`]: `#!/bin/sh\n# ${randomUUID()}\nexec '${process.execPath}' "$@"\n` });
  create({ cwd, file: join(cwd, 'packed'), gzip: true, sync: true }, [name]);
  const archive = readFileSync(join(cwd, 'packed'));
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    response.writeHead(url.endsWith(`/dist/${version}/${name}.tar.gz`) ? 200 : 404).end(archive);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  const checksum = createHash('sha256').update(archive).digest('hex');
  return { port, root: `http://127.0.0.1:${port}/dist/`, checksum, requests, close: () => server.close() };
}

/** Unlike `run`, it leaves this process free to serve. */
export function start(program: string, args: string[], cwd: string, env: Record<string, string> = {}) {
  return new Promise<{ status: number | null; output: string }>((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
    child.on('error', reject).on('close', (status) => resolve({ status, output: Buffer.concat(chunks).toString() }));
  });
}
