import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { load } from '../../src/api/load.js';
import { classesInLog } from '../../src/classpath/class-log.js';
import { analyze, loadConfig, which } from '../../src/index.js';
import { billing, library, newMoney, oldMoney } from '../policy/jars.js';
import {
  classFiles,
  compileAll,
  describeWith,
  type Files,
  fetchJars,
  jar,
  java,
  manifestText,
  runJdkTool,
  tempDir,
  under,
  writeFiles,
  zip,
} from '../support/index.js';

const MONEY = 'org.money.Money';
const jars = { ...oldMoney, ...newMoney, ...billing };
const line = (source: string, name = MONEY): string => `[0.051s][info][class,load] ${name} source: ${source}\n`;
const NEWER = line('file:/srv/money-2.0.jar');

function withLog(log: Files[string], files: Files = under('lib', jars), inputs = ['lib']) {
  return { cwd: tempDir({ ...files, 'run.log': log }), inputs, classLog: 'run.log' };
}

describe('a class log', () => {
  it.each([
    NEWER,
    line('file:/C:/Program%20Files/shop/money-2.0.jar'),
    line('C:\\Program Files\\shop\\Money-2.0.JAR'),
    line('jar:file:/app.jar!/BOOT-INF/lib/money-2.0.jar!/'),
    line('jar:nested:/app.jar/!BOOT-INF/lib/money-2.0.jar!/'),
    line('war:file:/tomcat/webapps/shop.war*/WEB-INF/lib/money-2.0.jar'),
    `${MONEY} source: file:/srv/money-2.0.jar`,
    `Starting...[Loaded ${MONEY} from file:/srv/money-2.0.jar]\r\n`,
    JSON.stringify({ log: NEWER, stream: 'stdout' }),
    JSON.stringify({ log: `[Loaded ${MONEY} from file:/srv/money-2.0.jar]\n`, tags: ['a'] }),
    `${'data source: jdbc:h2:mem\nConfig source: file:/etc/app.yml\n'.repeat(10_000)}${NEWER}`,
    gzipSync(Buffer.from(`\ufeff${NEWER}`, 'utf16le')),
    Buffer.from(NEWER, 'utf16le').swap16(),
  ])('settles the order, in form %#', async (log) => {
    const { winner, orderDependent, notes, candidates } = await which(MONEY, withLog(log));
    expect([winner, candidates[0].path, orderDependent]).toEqual(['lib/money-2.0.jar', 'lib/money-2.0.jar', false]);
    expect(notes).toEqual([expect.stringContaining('shows 1 class from 1 jar here, and money-2.0.jar coming before')]);
  });

  it('decides whether a reference breaks', async () => {
    const breaks = async (log: string) =>
      (await analyze(withLog(log))).findings.filter(({ rule }) => rule === 'missing-member');
    expect(await breaks(NEWER)).toEqual([]);
    expect(await breaks(line('file:/srv/money-1.0.jar'))).toMatchObject([{ orderDependent: false }]);
  });

  it('settles classes that it does not show, through other jars too', async () => {
    const lib = {
      ...library('a', '1', 'p.AB', 'p.AC'),
      ...library('b', '1', 'p.AB', 'p.BC', 'p.BD'),
      ...library('c', '1', 'p.BC', 'p.AC'),
      ...library('d', '1', 'p.BD'),
    };
    const options = withLog(line('file:/a-1.jar', 'p.AB') + line('file:/b-1.jar', 'p.BC'), under('lib', lib));
    expect((await which('p.AC', options)).winner).toBe('lib/a-1.jar');
    expect((await which('p.BD', options)).winner).toBeNull();
  });

  it('tells two applications apart by their folders', async () => {
    const war = zip(under('WEB-INF/lib', jars));
    const log = [1, 2].map((n) => line(`file:/webapps/app${n}/WEB-INF/lib/money-${n}.0.jar`)).join('');
    const { candidates } = await which(
      MONEY,
      withLog(log, { 'app1.war': war, 'app2.war': war }, ['app1.war', 'app2.war']),
    );
    expect(candidates.filter(({ status }) => status !== 'hidden').map(({ path }) => path)).toEqual([
      'app1.war!/WEB-INF/lib/money-1.0.jar',
      'app2.war!/WEB-INF/lib/money-2.0.jar',
    ]);
  });

  it('lists what was loaded, from a renamed folder and a CDS archive too', async () => {
    const log = NEWER + line('shared objects file (top)', 'org.billing.Bill') + line('file:/app/', 'shop.Main');
    const options = withLog(log, { ...under('lib', jars), ...under('out', classFiles(['shop.Main'])) }, ['out:lib/*']);
    const namesIn = async (classLog?: string) =>
      classesInLog((await load({ ...options, classLog }, { quick: true })).model.scopes[0]).map(({ name }) => name);
    expect(await namesIn('run.log')).toEqual(['org/billing/Bill', 'org/money/Money', 'shop/Main']);
    expect(await namesIn()).toEqual([]);
  });

  const BILL = line('file:/srv/billing-1.0.jar', 'org.billing.Bill');
  it.each([
    [line('file:/srv/money-3.0.jar'), 'is of other jars, and was not used: its classes came from money-3.0.jar'],
    [line('jrt:/java.base', 'java.lang.Object'), 'is of other jars'],
    [BILL + line('file:/srv/money-3.0.jar'), 'is partly of other jars'],
    [BILL + line('file:/srv/billing-1.0.jar', 'org.billing.New'), 'billing-1.0.jar here has no org.billing.New'],
    [NEWER + line('file:/srv/money-1.0.jar'), 'in more than one order'],
  ])('that does not fit is said not to: %#', async (log, words) => {
    const { winner, notes } = await which(MONEY, withLog(log));
    expect(winner).toBeNull();
    expect(notes.join()).toContain(words);
  });

  it('does not overrule a known order', async () => {
    const { winner, notes } = await which(MONEY, withLog(NEWER, jars, ['money-1.0.jar:money-2.0.jar']));
    expect(winner).toBe('money-1.0.jar');
    expect(notes.join()).toContain('is of another order');
  });

  it.each([
    ['', 'run.log has no line about a loaded class'],
    ['data source: file:/var/db\n', 'run.log has no line about a loaded class'],
    [gzipSync(NEWER).subarray(0, 40), 'run.log: its gzip data is cut short'],
    [Buffer.from('1f8bffffffffffffffffffffffff', 'hex'), 'run.log: its gzip data is damaged'],
  ])('is refused with the cause: %#', (log, words) => expect(analyze(withLog(log))).rejects.toThrow(words));

  it('is found from the folder of the configuration', async () => {
    const cwd = tempDir({ 'ci/jarclash.config.json': '{ "classLog": "run.log" }' });
    expect((await loadConfig({ cwd, file: 'ci/jarclash.config.json' })).options.classLog).toBe('ci/run.log');
  });
});

describeWith([], 'a gzip bomb for a class log', () => {
  it('ends at the limit', async () => {
    const bomb = Buffer.concat(new Array(3).fill(gzipSync(Buffer.alloc(2 ** 24, 'a'))));
    await expect(analyze(withLog(bomb))).rejects.toThrow('run.log: its text is over the limit');
  });
});

for (const jdk of [17, 25] as const) {
  describeWith(['jdk17', `jdk${jdk}`], `the class log of JDK ${jdk}`, () => {
    const money = (version: number) => ({
      sources: { [MONEY]: `package org.money; public class Money { public static int v() { return ${version}; } }` },
    });
    const main = `public class Main { public static void main(String[] a) {
      Runnable r = () -> System.out.println("money-" + ${MONEY}.v()); r.run(); } }`;
    const built = compileAll({ one: money(1), two: money(2), main: { sources: { Main: main }, uses: ['one'] } });
    const lib = { 'money-1.jar': jar(built.one), 'money-2.jar': jar(built.two), 'main.jar': jar(built.main) };

    it.each([
      ['-verbose:class', 'my lib/*'],
      ['-Xlog:class+load::none', 'my lib/money-2.jar:my lib/*'],
      ['-Xlog:class+load=debug::time,pid,tid,level,tags', 'my lib/money-1.jar:my lib/*'],
      ['-Xlog:class*=info,gc', 'my lib/money-2.jar:my lib/*'],
      ['-Xlog:class+load:file=classes.log', 'my lib/money-2.jar:my lib/*'],
    ])('names the copy that ran, with %s', async (flag, classPath) => {
      const cwd = tempDir(under('my lib', lib));
      const { stdout } = java([flag, '-cp', classPath, 'Main'], { cwd, jdk });
      const log = flag.includes('file=') ? readFileSync(join(cwd, 'classes.log')) : stdout;
      const { winner, notes } = await which(MONEY, withLog(log, under('lib', lib)));
      expect(winner).toBe(`lib/${/^money-\d/m.exec(stdout)?.[0]}.jar`);
      expect(notes).toEqual([expect.stringContaining('shows 2 classes from 2 jars')]);
    });
  });
}

describeWith(['jdk17', 'maven'], 'the class log of a Spring Boot archive', () => {
  it.each([
    ['2.7.18', 'org.springframework.boot.loader.JarLauncher', 'jar:file:'],
    ['3.3.4', 'org.springframework.boot.loader.launch.JarLauncher', 'jar:nested:'],
  ])('settles the order of its jars, unpacked, with Boot %s', async (version, launcher, scheme) => {
    const loader = tempDir();
    runJdkTool('jar', ['xf', ...fetchJars([`org.springframework.boot:spring-boot-loader:${version}`])], {
      cwd: loader,
    });
    const main = {
      name: 'shop.Main',
      methods: [{ method: 'static main([Ljava/lang/String;)V', calls: [`invokestatic ${MONEY}.add()V`] }],
    };
    const contents = {
      ...under('BOOT-INF/classes', classFiles([main])),
      ...under('BOOT-INF/lib', { ...newMoney, ...oldMoney }),
    };
    const manifest = manifestText({ 'Main-Class': launcher, 'Start-Class': 'shop.Main' });
    const cwd = writeFiles(loader, { ...contents, 'META-INF/MANIFEST.MF': manifest });
    const archive = join(tempDir(), 'my shop.jar');
    runJdkTool('jar', ['c0Mf', archive, 'META-INF', 'org', 'BOOT-INF'], { cwd });
    const { stdout } = java(['-verbose:class', '-jar', archive]);
    const loaded = new RegExp(`${MONEY} source: ${scheme}.*(money-...\\.jar)`).exec(stdout)?.[1];
    const { winner, notes } = await which(MONEY, withLog(stdout, contents, ['BOOT-INF/classes:BOOT-INF/lib/*']));
    expect(winner).toBe(`BOOT-INF/lib/${loaded}`);
    expect(notes[0]).toContain('shows 2 classes from 2 jars');
  });
});
