import { delimiter } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { render, why } from '../../src/index.js';
import { billing, left, newMoney, oldMoney, project, right } from '../policy/jars.js';
import {
  compileAll,
  describeWith,
  fetchJars,
  jarclash,
  jarclashJson,
  java,
  tempDir,
  writeFiles,
} from '../support/index.js';

const METHOD = "'void org.money.Money.tax()'";
const ERROR = `java.lang.NoSuchMethodError: ${METHOD}`;
const TRACE = `${ERROR}\n\tat org.billing.Bill.main(Bill.java:1)\n`;
const cwd = project(oldMoney, newMoney, billing, left, right);

async function ask(trace: string | Uint8Array) {
  const result = await why(trace, { cwd, inputs: ['lib'] });
  return { ...result, text: (await render(result, 'text', { width: 400 })) as string };
}

describe('why reads', () => {
  const report = (method: string): string =>
    'An attempt was made to call a method that does not exist. The attempt was made from the following location:\n\n' +
    `    org.billing.Bill.main(Bill.java:1)\n\nThe following method did not exist:\n\n    ${method}\n\nThe calling method's class`;
  const thrown = {
    name: 'java.lang.IllegalStateException',
    message: 'a } brace',
    cause: {
      message: METHOD,
      name: 'java.lang.NoSuchMethodError',
      extendedStackTrace: [{ class: 'org.billing.Bill', method: 'main' }],
    },
  };
  const type = 'java.lang.NoSuchMethodError';

  it.each([
    ["Boot's report", report(METHOD)],
    ["Boot's report on Java 8", report('org.money.Money.tax()V')],
    ["Boot's report with prefixes", report(METHOD).replace(/^/gm, 'shop-1 | 10:00:01.123 ')],
    ["Boot's report on one line", report(METHOD).replaceAll('\n', ' ')],
    ["Boot's report in JSON", JSON.stringify({ message: report(METHOD) })],
    ["Log4j's objects, after a line that was cut", `{"thrown":{"cause":{\n${JSON.stringify({ thrown })}`],
    ["Log4j's objects, as Docker stores them", JSON.stringify({ log: `${JSON.stringify({ thrown })}\n` })],
    ['ECS', JSON.stringify({ error: { type, message: METHOD, stack_trace: TRACE } })],
    ['Logstash', JSON.stringify({ exception: { exception_class: type, stacktrace: TRACE } })],
    ['gzip', gzipSync(Buffer.from(TRACE, 'utf16le'))],
  ])('%s', async (_, log) => {
    expect((await ask(log)).errors).toMatchObject([{ explained: true, callerIsGuessed: false }]);
  });

  it("the report of Boot's first 2.x releases, which names no caller", async () => {
    const early = 'An attempt was made to call the method org.money.Money.tax()V but it does not exist. Its class,';
    expect((await ask(early)).errors).toMatchObject([{ explained: true, callerIsGuessed: true }]);
  });

  it('an error that is given as the argument, and does not take a missing file for one', () => {
    expect(jarclashJson(['why', ERROR, 'lib'], { cwd }).json.explained).toBe(true);
    expect(jarclash(['why', 'NoSuchMethodError.log', 'lib'], { cwd }).status).toBe(2);
  });

  it('no gzip that is cut short, and names it', () => {
    writeFiles(cwd, { 'cut.gz': gzipSync(TRACE).subarray(0, 30) });
    expect(jarclash(['why', 'cut.gz', 'lib'], { cwd }).stderr).toContain('cut.gz: its gzip data is cut short');
  });
});

describeWith([], 'a gzip bomb for a trace', () => {
  it('ends at the limit', () =>
    expect(ask(Buffer.concat(new Array(17).fill(gzipSync(Buffer.alloc(2 ** 24)))))).rejects.toThrow(
      'its text is over the limit',
    ));
});

describe('what why does not know', () => {
  it.each([
    ['the frames', 'java.lang.NullPointerException\n\tat org.money.Money.add(Money.java:1)'],
    ['the message', 'java.lang.IllegalStateException: org.money.Money is not ready'],
    ['the outer frames', 'a.OuterException: x\n\tat org.money.Money.add(M.java:1)\nCaused by: a.InnerException: y'],
    ['a known kind', 'java.lang.ClassCastException: class a.B cannot be cast to class org.money.Money'],
    ["what follows SLF4J's warning", 'SLF4J(W): No SLF4J providers were found.\na.SomeError: org.money.Money'],
  ])('comes with the findings on the jars in %s', async (_, trace) => {
    const { errors, text } = await ask(trace);
    expect(errors).toMatchObject([{ explained: false, related: [{ rule: 'version-conflict' }] }]);
    expect(text).toContain('Its fix: Remove money-1.0.jar');
    expect(text).not.toMatch(/nothing would throw|of a kind that/i);
  });

  it.each([ERROR, `${ERROR}\n\tat plugin.Task.run(Task.java:1)\n\tat org.billing.Bill.main(Bill.java:1)`])(
    'includes a caller that is not the top frame: %#',
    async (trace) => {
      const { errors, text } = await ask(trace);
      expect(errors).toMatchObject([{ explained: true, callerIsGuessed: true }]);
      expect(text).toMatch(/does not show which class needs it.*Fix: Remove money-1\.0\.jar/s);
    },
  );
});

/** Runs a program whose call of lib.Lib.run() fails, and asks about all that it printed. */
async function askAboutRun(coordinates: string[], body: string, flags: string[] = []) {
  const classPath = fetchJars(coordinates);
  const { v2, app } = compileAll({
    v1: { sources: { 'lib.Lib': 'package lib; public class Lib { public static void run(int n) {} }' } },
    v2: { sources: { 'lib.Lib': 'package lib; public class Lib {}' } },
    app: { uses: ['v1'], classPath, release: 8, sources: { 'app.Main': `package app; public class Main { ${body} }` } },
  });
  const inputs = [app.directory, v2.directory];
  const { stdout, stderr } = java([...flags, '-cp', [...inputs, ...classPath].join(delimiter), 'app.Main']);
  const output = stdout + stderr;
  return { output, errors: (await why(output, { inputs })).errors };
}

describeWith(['jdk17', 'maven'], 'why reads what real frameworks print', () => {
  const spring = (version: string): string[] =>
    ['core', 'jcl', 'context', 'beans', 'aop', 'expression'].map(
      (name) => `org.springframework:spring-${name}:${version}`,
    );

  it.each([
    ['2.3.12.RELEASE', '5.3.31'],
    ['2.7.18', '5.3.31'],
    ['3.3.4', '6.1.13'],
  ])('Spring Boot %s', async (boot, framework) => {
    const { output, errors } = await askAboutRun(
      [`org.springframework.boot:spring-boot:${boot}`, ...spring(framework)],
      `public Main() { lib.Lib.run(1); }
       public static void main(String[] args) { org.springframework.boot.SpringApplication.run(Main.class); }`,
    );
    const report = output.slice(output.indexOf('APPLICATION FAILED TO START'));
    expect(report, output).toContain('The following method did not exist');
    expect(errors, output).toMatchObject([{ explained: true, callerIsGuessed: false }]);
  });

  it.each([
    '<JsonLayout/>',
    '<JsonLayout compact="true" complete="true"/>',
    '<JsonLayout compact="true" eventEol="true" stacktraceAsString="true"/>',
    '<JsonTemplateLayout/>',
    '<JsonTemplateLayout eventTemplateUri="classpath:LogstashJsonEventLayoutV1.json"/>',
    '<JsonTemplateLayout eventTemplateUri="classpath:GelfLayout.json"/>',
  ])('Log4j with %s', async (layout) => {
    const folder = tempDir({
      'log4j2.xml': `<Configuration><Appenders><Console name="out">${layout}</Console></Appenders>
        <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers></Configuration>`,
    });
    const { output, errors } = await askAboutRun(
      [
        ...['api', 'core', 'layout-template-json'].map((name) => `org.apache.logging.log4j:log4j-${name}:2.23.1`),
        ...['core', 'databind', 'annotations'].map((name) => `com.fasterxml.jackson.core:jackson-${name}:2.17.2`),
      ],
      `public static void main(String[] args) { try { lib.Lib.run(1); } catch (Throwable t) {
         org.apache.logging.log4j.LogManager.getLogger("app").error("Failed", new IllegalStateException("no", t)); } }`,
      [`-Dlog4j2.configurationFile=${folder}/log4j2.xml`],
    );
    expect(output).toMatch(/^\s*[[{]/);
    expect(errors, output).toMatchObject([{ type: 'NoSuchMethodError', explained: true }]);
  });
});
