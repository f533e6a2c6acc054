import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { fetchMaven } from '../../scripts/lib/build-tool-releases.js';
import { describeWith, findJdk, jarclash } from '../support/index.js';
import { CHAIN, edit, mavenProject } from './projects.js';

const withTool = (bin: string) => ({
  PATH: bin + delimiter + process.env.PATH,
  JAVA_HOME: findJdk(17),
});

describeWith(['maven', 'jdk17'], '--build with Maven 4', () => {
  it.each([
    ['listed', (text: string) => text.replace(/(<\/?)module/g, '$1subproject')],
    ['discovered', (text: string) => text.replace(/<modules>.*<\/modules>/, '')],
  ])('audits one of the subprojects that are %s', (_, change) => {
    const top = mavenProject();
    edit(join(top, 'pom.xml'), (text) =>
      change(text)
        .replace(
          '<project><modelVersion>4.0.0',
          '<project xmlns="http://maven.apache.org/POM/4.1.0" root="true"><modelVersion>4.1.0',
        )
        .replace(/<build>.*<\/build>/s, ''),
    );
    const { stdout, stderr } = jarclash(['--build'], {
      cwd: join(top, 'app'),
      env: withTool(fetchMaven('4.0.0-rc-5')),
    });
    expect(stdout, stderr).toMatch(CHAIN);
  });
});
