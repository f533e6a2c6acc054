import { breaksSince, javaxUsersIn } from '../audit/upgrade.js';
import { refusedFlags } from '../classpath/java-options.js';
import type { UpgradeOptions } from '../contract/options.js';
import type { Severity } from '../contract/severity.js';
import type { UpgradeResult } from '../contract/upgrade.js';
import { NEWEST_RELEASE, OLDEST_RELEASE } from '../platform/platform.js';
import { fails } from '../policy/fail-on.js';
import { leavesUnread } from '../policy/suppression.js';
import { stepsFor, worsened } from '../report/upgrade-steps.js';
import { groupBy } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { audit } from './audit.js';
import { inputsOf } from './load.js';
import { applyPolicy, checkedFailOn } from './policy.js';

function checkReleases({ from, to }: UpgradeOptions): void {
  for (const [flag, release] of Object.entries({ '--from': from, '--to': to }))
    if (!(Number.isInteger(release) && release >= OLDEST_RELEASE && release <= NEWEST_RELEASE))
      throw new JarclashError(
        `${flag} takes a release of Java from ${OLDEST_RELEASE} to ${NEWEST_RELEASE}, and not ${release}.`,
      );
  if (to < from)
    throw new JarclashError(
      `--to ${to} is below --from ${from}. To audit for an older Java, run "jarclash check --java ${to}".`,
    );
}

/** Says what works on one release of Java and not on a later one, by what to do about it. */
export async function upgrade(options: UpgradeOptions): Promise<UpgradeResult> {
  checkReleases(options);
  const { from, to, jakarta } = options;
  const failOn = await checkedFailOn(options);
  // The new Java has no endorsed directories.
  const audited = await audit({
    ...options,
    java: to,
    quick: false,
    require: undefined,
    endorsed: to === from ? options.endorsed : undefined,
  });
  const { header, applications, classpath } = audited;
  const { findings } = await applyPolicy(audited.findings, classpath, options);
  const standing = groupBy(
    findings.flatMap((finding) =>
      'references' in finding.facts ? finding.facts.references.map((reference) => ({ finding, reference })) : [],
    ),
    ({ finding, reference }) => [finding.jars[0], reference.from, reference.owner].join(' '),
  );
  let passed = true;
  const found = applications.flatMap((application) =>
    breaksSince(application, from).flatMap((broken) => {
      const each = worsened(application.scope, broken, application.judged?.reach.isOwn(broken.caller) ?? false);
      const [kept] = standing.get([each.use.jar, each.use.from, each.reference.owner].join(' ')) ?? [];
      if (!kept) return [];
      const set = options.rules?.[kept.finding.rule] as Severity | undefined;
      const use = { ...each.use, severity: set ?? each.use.severity };
      passed &&= !fails({ ...kept.finding, severity: use.severity }, failOn);
      return { ...each, use };
    }),
  );
  const { javaOptions } = applications[0].scope.context;
  const accepted = refusedFlags(javaOptions, from).map(({ flag }) => flag);
  const refused = refusedFlags(javaOptions, to).filter(({ flag }) => !accepted.includes(flag));
  const javax = jakarta ? applications.flatMap(javaxUsersIn) : undefined;
  const steps = stepsFor(found);
  // A later Java refuses some archives that an earlier one reads.
  const unread = findings.filter(leavesUnread);
  const hasOtherError = refused.length + unread.length > 0 || javax?.some(({ severity }) => severity === 'error');
  return {
    ...header,
    notes: header.notes.filter((note) => !refused.some(({ flag }) => note.includes(flag))),
    command: 'upgrade',
    from,
    to,
    passed: passed && !(hasOtherError && !failOn.includes('never')),
    inputs: inputsOf(options),
    ...steps,
    libraries: [
      ...unread.map(({ jars: [jar], message }) => ({ jar, reason: message, severity: 'error' as const, uses: [] })),
      ...steps.libraries,
    ],
    refusedFlags: refused,
    javax,
  };
}
