// Runs a staged application on a JDK.

import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { jarsIn } from '../lib/maven.js';
import { jdkTool } from '../lib/tools.js';
import { classify } from './classify.js';
import { runnerOf } from './runners.js';
import { compile } from './stage.js';
import { isWebApp, WAR } from './war.js';

const FLAGS = [
  '-XX:TieredStopAtLevel=1',
  '-Xshare:auto',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-Xmx512m',
  '-Xmn96m',
];

/**
 * `{ outcome, line, output }` of the application in `folder`, which holds `classes` and `lib`, or a WAR. It runs on
 * JDK `java` with `flags`, and with `jars` after its own.
 */
export async function runApplication(app, folder, timeLimit = 120_000, { java = 17, flags = [], jars = [] } = {}) {
  const own = isWebApp(app) ? [] : [join(folder, 'classes'), ...jarsIn(join(folder, 'lib'))];
  const runner = runnerOf(app);
  const classPath = [...own, ...jars, ...runner.classPath, compile('launcher', [], app.release)];
  const command = [runner.main, ...(isWebApp(app) ? [join(folder, WAR)] : []), ...(app.args ?? [])];
  const properties = [...(runner.properties ?? [])];
  if (java === 8) {
    // JDK 8 reads no hosts file.
    classPath.push(compile('runners/no-dns', [], 8));
    properties.push('sun.net.spi.nameservice.provider.1=loopback,only', `loopback.name=${hostname()}`);
  }
  const options = [...flags, ...properties.map((property) => `-D${property}`), '-cp', classPath.join(delimiter)];
  return runJava([...options, 'Launcher', ...command], java, timeLimit);
}

/** The same for `java -jar`, in a folder that has the `files`, by their names. */
export function runJar(jar, { args, files }) {
  return runJava(['-jar', jar, ...args], 17, 120_000, files);
}

async function runJava(args, java, timeLimit, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'jarclash-run-'));
  // No other name resolves, so a moved library cannot go out for a schema or an update check.
  for (const [name, text] of Object.entries({ ...files, hosts: `127.0.0.1 localhost ${hostname()}\n` }))
    writeFileSync(join(cwd, name), text);
  const properties = [
    'jdk.net.hosts.file=hosts',
    `java.io.tmpdir=${cwd}`,
    `user.home=${cwd}`,
    'java.awt.headless=true',
  ];
  const command = [...FLAGS, ...properties.map((property) => `-D${property}`), ...args];
  const env = { LANG: 'C.UTF-8', AWS_EC2_METADATA_DISABLED: 'true' };
  const options = { cwd, env, timeout: timeLimit, killSignal: 'SIGKILL', maxBuffer: 2 ** 26 };
  try {
    return await new Promise((resolve) => {
      execFile(jdkTool('java', java), command, options, (error, stdout, stderr) => {
        const output = `${stdout}\n${stderr}`;
        resolve({ ...(error ? classify(output, error.killed) : { outcome: 'works' }), output });
      });
    });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
