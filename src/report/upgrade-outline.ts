import { type Severity, worstOf } from '../contract/severity.js';
import type { CodeToChange, JavaxUser, JdkUse, UpgradeResult } from '../contract/upgrade.js';
import { unique } from '../support/collections.js';
import { counted, listed } from '../support/words.js';
import { type NameOf, shortNames } from './jar-names.js';
import { pathText } from './wording/linkage.js';

export interface Entry {
  severity: Severity;
  title: string;
  details: string[];
}

export interface Part {
  title: string;
  entries: Entry[];
  /** To paste. */
  code?: string[];
}

/** What every format says of an upgrade. Nothing in it is escaped yet. */
export interface UpgradeOutline {
  verdict: string;
  parts: Part[];
  unseen: string[];
}

export const UPGRADE_LABELS: Readonly<Record<Severity, string>> = {
  error: 'breaks',
  warning: 'may break',
  info: 'note',
};

function placeOf({ from, methods }: JdkUse): string {
  return methods.length > 0 ? `${from}.${methods.join(', ')}` : from;
}

function usesText(uses: readonly JdkUse[], nameOf: NameOf, isVerbose: boolean): string[] {
  if (isVerbose || uses.length === 0)
    return uses.map((use) => `${placeOf(use)} in ${nameOf(use.jar)} uses ${use.target}.`);
  const path = pathText(uses[0]);
  return [
    `Needed by ${listed(unique(uses.map(({ jar, from }) => (/\.jar$/i.test(jar) ? nameOf(jar) : from))), 6)}.`,
    ...(path ? [`Path: ${path}`] : []),
  ];
}

function codeEntry(use: CodeToChange): Entry {
  const advice = use.replacement ? ` Use ${use.replacement}.` : '';
  return { severity: use.severity, title: `${placeOf(use)} uses ${use.target}`, details: [`${use.error}.${advice}`] };
}

function javaxEntry({ jar, ownClass, apis, runs, severity }: JavaxUser, nameOf: NameOf): Entry {
  const title = `${ownClass ?? nameOf(jar)} needs ${listed(apis, apis.length)}${runs ? '' : ', in code that is not seen to run'}`;
  return { severity, title, details: [] };
}

export function upgradeOutlineOf(result: UpgradeResult, isVerbose = false): UpgradeOutline {
  const { from, to, apis, flags, refusedFlags, libraries, ownCode, javax = [], inputs } = result;
  const uses = [...apis, ...flags, ...libraries].flatMap((each) => each.uses);
  const nameOf = shortNames(unique([...uses, ...libraries, ...javax].map(({ jar }) => jar)));
  const entry = (
    title: string,
    { severity, uses }: { severity: Severity; uses: JdkUse[] },
    ...first: string[]
  ): Entry => ({
    severity,
    title,
    details: [...first, ...usesText(uses, nameOf, isVerbose)],
  });
  const rank = ({ severity, runs }: JavaxUser): number => Number(severity !== 'error') + Number(!runs);
  const parts: Part[] = [
    { title: 'APIs to add', entries: apis.map((api) => entry(api.name, api)), code: apis.flatMap(({ add }) => add) },
    {
      title: 'Flags to add',
      entries: flags.map((each) => entry(each.flag, each)),
      code: [flags.map(({ flag }) => flag).join(' ')],
    },
    {
      title: `Flags with which Java ${to} does not start`,
      entries: refusedFlags.map(({ flag, advice }) => ({ severity: 'error', title: flag, details: [advice] })),
    },
    { title: 'Libraries to raise', entries: libraries.map((each) => entry(nameOf(each.jar), each, `${each.reason}.`)) },
    { title: 'Own code to change', entries: ownCode.map(codeEntry) },
    {
      title: 'What needs javax, and not jakarta',
      entries: javax.toSorted((a, b) => rank(a) - rank(b)).map((user) => javaxEntry(user, nameOf)),
    },
  ];
  const entries = parts.flatMap((part) => part.entries);
  const count = (severity: Severity): number => entries.filter((each) => each.severity === severity).length;
  const outcome = {
    error: `${counted(count('error'), 'thing')} will break${count('warning') > 0 ? `, and ${count('warning')} more may` : ''}`,
    warning: `${counted(count('warning'), 'thing')} may break`,
    info: 'nothing is seen to break',
  }[worstOf(['info', ...entries.map(({ severity }) => severity)])];
  return {
    verdict: `${result.passed ? 'Passed' : 'Failed'}: ${listed(inputs)} from Java ${from} to ${to}, ${outcome}`,
    parts: parts.filter((part) => part.entries.length > 0),
    unseen: [
      'Not visible in bytecode: locale data (CLDR from Java 9), the default charset (UTF-8 from 18), and TLS defaults.',
      'Nor are reflection on classes that only a run can name, and parsing of java.version. Run your tests.',
    ],
  };
}
