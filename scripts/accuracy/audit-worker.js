// Audits each staged set that it is sent, and answers with no more of the report than scoring needs.
import { parseArgs } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';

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

function brief({ id, causedBy, rule, severity, jars, message, facts, fix }) {
  const libraries = [facts.requiredLibrary, fix?.library].filter(Boolean);
  return { id, causedBy, rule, severity, jars, message, libraries };
}

parentPort.on('message', async ({ cwd, args }) => {
  try {
    const { passed, findings, plan } = await analyze({ ...optionsOf(args), cwd, threads: 1 });
    const fixes = findings.flatMap(({ fix, causedBy, severity }) => (!causedBy && severity !== 'info' && fix) || []);
    parentPort.postMessage({ passed, findings: findings.map(brief), fixes, plan: plan ?? fixes });
  } catch (error) {
    parentPort.postMessage({ passed: false, findings: [], fixes: [], plan: [], threw: error.stack });
  }
});
