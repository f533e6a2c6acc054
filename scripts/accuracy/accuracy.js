// Judges jarclash by what JVMs did. docs/accuracy.md has the method.

import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import pLimit from 'p-limit';
import { adviceCases, followAdvice } from './advice.js';
import { adviceReport } from './advice-report.js';
import { applications } from './applications.js';
import { allCases, labelOf, sampled, stageAll } from './cases.js';
import { firstAudit, runFirstApplications } from './first-audit.js';
import { identify, identityReport, jarsToRename } from './identity.js';
import { followPlans, messyReport } from './messy.js';
import { messyApps } from './messy-apps.js';
import { programs } from './programs.js';
import { publish } from './publish.js';
import { record } from './record.js';
import { detailsOf, failuresOf, tableOf } from './report.js';
import { auditCases, PARTS } from './score.js';
import { surveyCases } from './survey/cases.js';
import { trim, unusedReport } from './unused.js';
import { applications as java8Applications, TARGETS } from './upgrade/applications.js';
import { commandFor } from './upgrade/ask.js';
import { movesOf } from './upgrade/outcomes.js';
import { recordRuns } from './upgrade/record.js';
import { measureUpgrades } from './upgrade/suite.js';

const KINDS = ['linkage', 'healthy', 'works'];
/** With any of these the figures are not those of the whole suite and this checkout. */
const FILTERS = ['app', 'part', 'only', 'survey', 'firstAudit', 'sample', 'tool'];

const command = new Command('npm run accuracy --')
  .option('--app <name...>', 'only these applications or healthy sets')
  .addOption(new Option('--part <part>', 'only this part').choices(PARTS))
  .addOption(new Option('--only <kind>', 'only crashes, healthy sets or working moves').choices(KINDS))
  .option('--survey', 'audit the software in survey/ in place of the usual cases')
  .addOption(
    new Option('--first-audit', 'audit the software of first-audit-sets.js, or with --record run it').conflicts([
      'survey',
      'advice',
      'new',
    ]),
  )
  .addOption(
    new Option('--upgrade', 'judge `upgrade` on the applications of the Java 8 era').conflicts([
      'only',
      'survey',
      'firstAudit',
      'working',
      'messy',
      'sample',
      'new',
    ]),
  )
  .option('--working', 'with a filter, audit the moves that work on the JVM too')
  .option('--advice', 'follow the advice, and run the applications again on a JVM')
  .option('--messy <seed>', 'follow the plan for the messy web apps of this seed; 0 drops nothing in')
  .option('--unused', 'remove what unused lists, run the applications, and drop strays in')
  .option('--identity', 'rename 200 jars of each part, and ask what they are')
  .option('--sample <n>', 'only n cases of each kind, evenly spread', count)
  .option(
    '--stage <move>',
    'print the jarclash command for one --app: artifact:version, "unmoved", or a Java for --upgrade',
  )
  .option(
    '--tool <checkout>',
    'audit with the build in another checkout',
    fileURLToPath(new URL('../..', import.meta.url)),
  )
  .option('--record', 'run the applications on a JVM again, and write the outcomes')
  .option('--new', 'with --record, run only the moves that have no outcome')
  .option('--jobs <count>', 'audits or JVMs at a time', Number, 2)
  .parse();
const options = command.opts();
const tool = resolve(options.tool);
const isChosen = ({ name, part }) => (options.app?.includes(name) ?? true) && (options.part ?? part) === part;
const quoted = (word) => (/^[\w./:=@+-]+$/.test(word) ? word : `'${word}'`);

if (options.upgrade) await judgeUpgrades();
else if (options.record && options.firstAudit) process.exitCode = (await runFirstApplications(chosenCases())) ? 0 : 1;
else if (options.record) await record(applications.filter(isChosen), { jobs: options.jobs, onlyNew: options.new });
else if (options.unused) await printUnused();
else if (options.identity) await printIdentity();
else if (options.messy) await printMessy(Number(options.messy));
else if (options.advice) await printAdvice();
else if (options.stage) printCommand(chosenCases());
else if (FILTERS.some((name) => command.getOptionValueSource(name) === 'cli'))
  await printResults(chosenCases(), [options.only ?? ['linkage', 'healthy'], options.working ? 'works' : []].flat());
else await auditEverything();

function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It takes a number from 1 up.');
  return Number(text);
}

async function judgeUpgrades() {
  const apps = java8Applications.filter(isChosen);
  // To name an unseen application would be to look into it.
  const names = java8Applications.filter(({ part }) => part === 'seen').map(({ name }) => name);
  if (apps.length === 0 || (!options.record && options.app?.some((name) => !names.includes(name))))
    command.error(`--app takes these, of the seen part: ${names.join(', ')}`);
  if (options.record) await recordRuns(apps);
  else if (options.stage) printUpgradeCommand(apps);
  else console.log((await measureUpgrades(apps, { ...options, tool })).join('\n'));
}

function printUpgradeCommand([app]) {
  if (options.app?.length !== 1) command.error('--stage needs one --app.');
  const move = movesOf(app).find(({ java }) => `${java}` === options.stage);
  if (!move) command.error(`With --upgrade, --stage takes one of ${TARGETS.join(', ')}.`);
  const { cwd, args } = commandFor(move, tool);
  console.log(`# ${move.line ?? 'Works on the JVM'}\ncd ${quoted(cwd)} && node ${args.map(quoted).join(' ')}`);
}

async function printAdvice() {
  const apps = programs.filter(isChosen);
  if (apps.length === 0) command.error(`--advice takes these: ${programs.map(({ name }) => name).join(', ')}`);
  if (options.only === 'works') command.error('--advice has no working moves.');
  const { crashes, messes } = adviceCases(apps);
  const cases = [
    ...(options.only === 'healthy' ? [] : sampled(crashes, options.sample)),
    ...(options.only === 'linkage' ? [] : sampled(messes, options.sample)),
  ];
  console.log(adviceReport(await followAdvice(cases, tool, options.jobs)).join('\n'));
}

function library() {
  return import(pathToFileURL(join(tool, 'dist/index.js')).href);
}

async function printUnused() {
  const { unused } = await library();
  const results = await pLimit(options.jobs).map(applications.filter(isChosen), (app) => trim(app, unused));
  console.log(unusedReport(results).join('\n'));
}

async function printIdentity() {
  const { jars } = await library();
  for (const part of options.part ? [options.part] : PARTS)
    console.log(identityReport(part, await identify(jarsToRename(part, options.sample ?? 200), jars)).join('\n'));
}

async function printMessy(seed) {
  if (!Number.isInteger(seed)) command.error('--messy takes a whole number.');
  const results = await followPlans(messyApps.filter(isChosen), seed || undefined, tool, options.jobs);
  console.log(messyReport(results).join('\n'));
}

function chosenCases() {
  const all = options.firstAudit ? firstAudit.cases : options.survey ? surveyCases : allCases();
  const cases = all.filter(isChosen);
  const unknown = options.app?.find((name) => !cases.some((each) => each.name === name));
  if (unknown)
    command.error(`Nothing is named ${unknown}. There are: ${[...new Set(all.map(({ name }) => name))].join(', ')}`);
  return cases;
}

function printCommand(cases) {
  if (options.app?.length !== 1) command.error('--stage needs one --app.');
  const label = ({ move }) => (move ? labelOf(move) : 'unmoved');
  const found = cases.find((each) => label(each) === options.stage);
  if (!found) command.error(`There is no such move. There are: ${cases.map(label).join(', ')}`);
  const [{ cwd, args, jarsAlone }] = stageAll([found]);
  if (found.move && found.part === 'seen') console.log(`# ${found.move.line ?? 'Works on the JVM'}`);
  if (jarsAlone) console.log(`# The jars alone: ${jarsAlone.map(quoted).join(' ')}`);
  console.log(`cd ${quoted(cwd)} && node ${[join(tool, 'bin/jarclash.js'), ...args].map(quoted).join(' ')}`);
}

async function auditEverything() {
  const results = await printResults(allCases(), KINDS);
  console.log(`\n${firstAudit.title}`);
  publish(results, await printResults(firstAudit.cases, ['healthy']), firstAudit.title);
}

async function printResults(cases, kinds) {
  const wanted = [...new Set(kinds)].flatMap((wanted) =>
    sampled(
      cases.filter(({ kind }) => kind === wanted),
      options.sample,
    ),
  );
  const results = await auditCases(wanted, tool, options.jobs);
  const details = options.firstAudit ? failuresOf(results) : detailsOf(results);
  console.log([...details, '', ...tableOf(results)].join('\n'));
  return results;
}
