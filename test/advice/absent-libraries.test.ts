import { expect, it } from 'vitest';
import { auditLib, findingsOf } from '../support/audit.js';

/** Each jar calls the classes at its index, which no jar has. Returns the jars whose findings have no cause. */
async function problemsWith(...absent: string[][]): Promise<string[]> {
  const jars = absent.map((names, index) => [
    `user${index}.jar`,
    { classes: [{ name: `app.u${index}.User`, calls: names.map((name) => `invokestatic ${name}.run()V`) }] },
  ]);
  const findings = findingsOf(await auditLib(Object.fromEntries(jars), { entry: ['app'] }), 'missing-class');
  expect(findings.map(({ severity }) => severity)).toEqual(absent.map(() => 'error'));
  return findings.flatMap(({ causedBy, jars }) => (causedBy ? [] : jars)).sort();
}

it('makes one problem of an absent library, however many jars need it', async () => {
  expect(await problemsWith(['org.json.A'], ['org.json.tree.B'], ['org.json.io.C'])).toEqual(['lib/user0.jar']);
});

it('keeps two absent libraries apart', async () => {
  expect(await problemsWith(['org.json.A'], ['org.yaml.B'])).toEqual(['lib/user0.jar', 'lib/user1.jar']);
});

it('does not hide a second absent library behind the first', async () => {
  expect(await problemsWith(['org.json.A'], ['org.json.A', 'org.yaml.B'])).toEqual(['lib/user1.jar']);
});
