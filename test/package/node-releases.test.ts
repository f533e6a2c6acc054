import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { fetchNode, NODE_RELEASES } from '../../scripts/lib/node-releases.js';
import { cliPath, describeWith, fetchSet, outputOf, projectRoot, run, tempDir } from '../support/index.js';
import { consumerOf, copyOfCheckout, itOnline, npm, packedTarball } from './installs.js';

const REPORTS = ['r.txt', 'r.json', 'r.html', 'r.md', 'r.sarif', 'r.xml'];

/** The exit code and every report, of the sample and of a real Spring Boot set. */
function auditsBy(node: string, cli: string) {
  return ['samples/conflicted', fetchSet('boot3')].map((input) => {
    const out = tempDir();
    const outputs = REPORTS.flatMap((name) => ['-o', join(out, name)]);
    const { status, stdout, stderr } = run(node, [cli, input, ...outputs], { cwd: projectRoot });
    if (status === 2) throw new Error(stderr);
    return { status, stdout, reports: REPORTS.map((name) => readFileSync(join(out, name), 'latin1')) };
  });
}

describeWith('maven', 'every supported Node writes the same bytes', () => {
  let expected: ReturnType<typeof auditsBy>;
  let tarball: string;
  beforeAll(() => {
    expected = auditsBy(process.execPath, cliPath);
    tarball = packedTarball();
  });

  for (const release of NODE_RELEASES) {
    const npmOnIt = (args: string[], cwd: string) =>
      npm(args, cwd, { PATH: dirname(fetchNode(release)) + delimiter + process.env.PATH });
    const expectSameFrom = (home: string) => {
      expect(expected.map(({ status }) => status)).toEqual([1, 0]);
      expect(auditsBy(fetchNode(release), join(home, 'bin/jarclash.js'))).toEqual(expected);
    };

    itOnline(`Node ${release}, from a packed install`, () =>
      expectSameFrom(join(consumerOf(tarball, npmOnIt), 'node_modules/jarclash')),
    );

    if (release === NODE_RELEASES.at(-1))
      itOnline(`Node ${release}, from a fresh clone`, () => {
        const clone = copyOfCheckout();
        outputOf(npmOnIt(['ci', '--prefer-offline', '--no-audit', '--no-fund'], clone));
        expectSameFrom(clone);
      });
  }
});
