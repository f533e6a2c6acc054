import { describe, expect, it } from 'vitest';
import { jars } from '../../src/index.js';
import { askClasses, linesOf, predict } from '../classpath/jvm/ask.js';
import {
  classFiles,
  type Files,
  fetchJars,
  itWith,
  jar,
  jarFiles,
  java,
  outputOf,
  readFiles,
  runJdkTool,
  tempDir,
  under,
  zip,
} from '../support/index.js';
import { errorRules } from './servers.js';
import { PAIR_QUESTIONS, pairedJars } from './web-apps.js';

const LAUNCHER = 'org.springframework.boot.loader.launch.PropertiesLauncher';
const PATH = 'ext/, one/echo.jar,absent';
const FORMS = [
  { form: 'a system property', systemProperties: { 'loader.path': PATH }, manifest: { 'Loader-Path': 'unused' } },
  { form: 'the manifest', manifest: { 'Loader-Path': PATH } },
  { form: 'loader.properties', files: { 'BOOT-INF/classes/loader.properties': `loader.path=${PATH}` } },
];

function installation(manifest = {}, files: Files = {}): string {
  const nested = { 'bravo.jar': pairedJars['bravo.jar'], 'Alpha.jar': pairedJars['Alpha.jar'] };
  const app = jarFiles({
    manifest: { 'Main-Class': LAUNCHER, 'Start-Class': 'Ask', ...manifest },
    files: { 'BOOT-INF/classes/': '', ...files, ...under('BOOT-INF/lib', nested) },
  });
  return tempDir({
    'app.jar': zip(app, { stored: true }),
    'ext/delta.jar': pairedJars['delta.jar'],
    'ext/Zulu.jar': pairedJars['Zulu.jar'],
    'ext/b/charlie.jar': pairedJars['charlie.jar'],
    'one/echo.jar': pairedJars['echo.jar'],
  });
}

describe.each(FORMS)('loader.path from $form', ({ systemProperties = {}, manifest, files }) => {
  it('comes before the archive', async () => {
    const { classpath, notes } = await jars({
      cwd: installation(manifest, files),
      inputs: ['app.jar'],
      systemProperties,
    });
    const names = classpath.filter(({ kind }) => kind === 'jar').map(({ artifact }) => artifact);
    expect(names).toEqual(['Zulu', 'charlie', 'delta', 'echo', 'bravo', 'Alpha']);
    expect(notes.join()).toContain('names absent, which is not there');
  });

  itWith(['jdk17', 'maven'], 'does so in the real launcher', async () => {
    const launcher = tempDir();
    outputOf(
      runJdkTool('jar', ['xf', ...fetchJars(['org.springframework.boot:spring-boot-loader:3.5.7'])], { cwd: launcher }),
    );
    const { 'META-INF/MANIFEST.MF': _, ...loader } = readFiles(launcher);
    const cwd = installation(manifest, { ...loader, ...under('BOOT-INF/classes', readFiles(askClasses())), ...files });
    const options = Object.entries(systemProperties).map(([name, value]) => `-D${name}=${value}`);
    const answers = linesOf(outputOf(java([...options, '-jar', 'app.jar', ...PAIR_QUESTIONS], { cwd })));
    const source = (answer) => answer.split('\t')[0];
    const predicted = await predict(PAIR_QUESTIONS, { cwd, inputs: ['app.jar'], systemProperties });
    expect(predicted.flat().map(source)).toEqual(answers.map(source));
  });
});

it('says that another launcher ignores loader.path', async () => {
  const cwd = installation({ 'Main-Class': LAUNCHER.replace('Properties', 'Jar') });
  const { classpath, notes } = await jars({ cwd, inputs: ['app.jar'], systemProperties: { 'loader.path': PATH } });
  expect(classpath.filter(({ path }) => !path.startsWith('app.jar'))).toEqual([]);
  expect(notes.join()).toContain('loader.path adds nothing to app.jar');
});

describe.each(['app.jar', 'app.war'])('%s, as -Djarmode=tools extracts it', (name) => {
  const errorsWith = (library: string) => {
    const own = classFiles([{ name: 'own.Main', calls: ['new library.Used'] }]);
    const app = jar({ manifest: { 'Main-Class': 'own.Main', 'Class-Path': 'lib/library.jar' }, files: own });
    return errorRules({
      cwd: tempDir({ [name]: app, 'lib/library.jar': jar({ classes: [library] }) }),
      inputs: [name],
    });
  };

  it('passes with its library', async () => expect(await errorsWith('library.Used')).toEqual([]));
  it('fails without it', async () => expect(await errorsWith('other.Unused')).toEqual(['missing-class']));
});
