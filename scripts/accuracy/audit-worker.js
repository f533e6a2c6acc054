// Audits each staged set that it is sent, and answers with no more of the report than scoring needs.
import { parseArgs } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { matcherFor } from './thrown.js';

const { analyze } = await import(workerData.library);
const one = { type: 'string' };
const many = { type: 'string', multiple: true };
const FLAGS = {
  java: one,
  container: one,
  order: one,
  'class-path': one,
  'module-path': one,
  provided: many,
  exclude: many,
  entry: many,
  repository: many,
  'add-exports': many,
};

function optionsOf(args) {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const camel = (flag) => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const options = Object.fromEntries(Object.entries(values).map(([flag, value]) => [camel(flag), value]));
  return { ...options, java: values.java && Number(values.java), inputs: positionals };
}

const brief = ({ rule, severity, message }) => ({ rule, severity, message });

/** The references that would throw what the JVM did, of any severity. */
function thrownOn(findings, line) {
  const matches = matcherFor(line);
  return findings.flatMap(({ severity: ofFinding, facts: { caller, references = [] } }) =>
    references
      .filter(({ error }) => error && matches(error))
      .map(({ from, severity, evidence }) => ({ from, severity, evidence, ofFinding, isOwn: !/\.jar$/.test(caller) })),
  );
}

parentPort.on('message', async ({ cwd, args, line }) => {
  try {
    const { passed, findings, plan } = await analyze({ ...optionsOf(args), cwd, threads: 1 });
    const fixes = findings.flatMap(({ fix, causedBy, severity }) => (!causedBy && severity !== 'info' && fix) || []);
    parentPort.postMessage({
      passed,
      findings: findings.map(brief),
      thrownOn: line ? thrownOn(findings, line) : [],
      fixes,
      plan: plan ?? fixes,
    });
  } catch (error) {
    parentPort.postMessage({ passed: false, findings: [], thrownOn: [], fixes: [], plan: [], threw: error.stack });
  }
});
