import { describe, expect, it } from 'vitest';
import { analyze, render, why } from '../../src/index.js';
import { auditLib, manyClasses } from '../support/audit.js';
import { classFiles } from '../support/class-file.js';
import { compile, describeWith, jar, tempDir, under } from '../support/index.js';

const lib = (version: string, ...methods: string[]) => ({
  id: `org.acme:lib:${version}`,
  classes: [{ name: 'org.acme.lib.Lib', methods: methods.map((name) => `static ${name}()V`) }],
});
const calling = (name: string, ...targets: string[]) => ({
  name,
  calls: targets.map((target) => `invokestatic ${target}()V`),
});

function application(jars, ...calls: string[]) {
  const files = Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)]));
  const cwd = tempDir({ ...under('lib', files), ...under('classes', classFiles([calling('app.Main', ...calls)])) });
  return { cwd, inputs: ['classes', 'lib'] };
}

const removedBy = ({ plan }) => plan.flatMap(({ action, remove }) => (action === 'remove' ? remove : []));

describe('where each release has a caller', () => {
  const jars = {
    'lib-1.0.jar': lib('1.0', 'old'),
    'lib-2.0.jar': lib('2.0', 'recent'),
    'tool-1.0.jar': {
      classes: [
        {
          name: 'org.tool.Tool',
          methods: [{ method: 'static go()V', calls: ['invokestatic org.acme.lib.Lib.old()V'] }],
        },
      ],
    },
  };

  it('the newer stays if the older has only a caller that never runs, and the step names that cost', async () => {
    const report = await analyze(application(jars, 'org.acme.lib.Lib.recent'));
    expect(report.plan).toMatchObject([
      { remove: ['lib/lib-1.0.jar'], unreachedBreak: 'tool-1.0.jar needs org.acme.lib.Lib.old' },
      // No later step takes the library back.
      { action: 'replace', jar: 'lib/tool-1.0.jar' },
    ]);
    expect(report.plan[0].message).not.toContain('nothing else breaks');
  });

  it('none goes if both callers run', async () => {
    expect(removedBy(await analyze(application(jars, 'org.acme.lib.Lib.recent', 'org.tool.Tool.go')))).toEqual([]);
  });
});

describe('an old all-in-one jar beside the modules of a later release', () => {
  const module = (name: string, version: string) => ({
    id: `io.netty:netty-${name}:${version}`,
    classes: manyClasses(`io.netty.${name}`, 30, version),
  });
  const jars = {
    'netty-all-4.0.1.jar': {
      id: 'io.netty:netty-all:4.0.1',
      classes: ['buffer', 'codec', 'rxtx'].flatMap((name) => module(name, '4.0.1').classes),
    },
    'netty-buffer-4.1.1.jar': module('buffer', '4.1.1'),
    'netty-codec-4.1.1.jar': module('codec', '4.1.1'),
  };

  it('goes, with the modules that the application does not use', async () => {
    expect(removedBy(await analyze(application(jars)))).toEqual(['lib/netty-all-4.0.1.jar']);
  });

  it('stays if there is no application to show what is used', async () => {
    expect(removedBy(await auditLib(jars))).not.toContain('lib/netty-all-4.0.1.jar');
  });
});

describe('why', () => {
  it('gives the advice of the plan, where a removal needs an earlier one', async () => {
    const options = application(
      {
        'lib-1.0.jar': lib('1.0', 'old'),
        'lib-2.0.jar': lib('2.0', 'recent'),
        'tool-1.0.jar': {
          id: 'org.tool:tool:1.0',
          classes: [
            {
              name: 'org.tool.Tool',
              methods: [{ method: 'static go()V', calls: ['invokestatic org.acme.lib.Lib.old()V'] }],
            },
          ],
        },
        'tool-2.0.jar': { id: 'org.tool:tool:2.0', classes: [{ name: 'org.tool.Tool', methods: ['static go()V'] }] },
      },
      'org.acme.lib.Lib.recent',
      'org.tool.Tool.go',
    );
    const { plan } = await analyze(options);
    const step = plan.find(({ remove }) => remove.includes('lib/lib-1.0.jar'));
    expect(step.needsEarlierSteps).toBe(true);
    const result = await why("NoSuchMethodError: 'void org.acme.lib.Lib.recent()'", options);
    expect(await render(result, 'text', { width: 400 })).toContain(`Fix: ${step.message}`);
  });

  it("explains a library's own complaint about versions, and calls no other error unknown that has a suspect", async () => {
    const options = application({ 'lib-1.0.jar': lib('1.0'), 'lib-2.0.jar': lib('2.0', 'recent') });
    const textOf = async (message: string) =>
      render(
        await why(`java.lang.IllegalStateException: ${message}\n\tat org.acme.lib.Lib.check(Lib.java:7)`, options),
        'text',
      );
    expect(await textOf('Module lib is loaded in version 1.0, and you want 2.0')).toMatch(
      /^found .*Fix: Remove lib-1.0.jar/ms,
    );
    expect(await textOf('Cannot migrate from 7.1 to 7.2')).toMatch(/^suspect .*Its fix: Remove lib-1.0.jar/ms);
  });
});

describeWith(['jdk17'], 'a product that picks jars by file name', () => {
  const picking = (name: string) => {
    const source = `package app; public class Main { public static void main(String[] args) throws Exception {
      new java.net.URLClassLoader(new java.net.URL[] { new java.io.File("lib", "${name}").toURI().toURL() }, null); } }`;
    const jars = {
      'lib-1.0.jar': lib('1.0'),
      'lib-2.0.jar': lib('2.0', 'recent'),
      'script.jar': { classes: ['org.script.Host'] },
    };
    return auditLib({
      ...jars,
      'app.jar': { manifest: { 'Main-Class': 'app.Main' }, files: compile({ 'app/Main.java': source }).files },
    });
  };

  it('keeps the jar that it names', async () => {
    expect(removedBy(await picking('lib-1.0.jar'))).not.toContain('lib/lib-1.0.jar');
  });

  it('is told that its own class loaders were not checked', async () => {
    expect((await picking('script.jar')).plan).toMatchObject([
      {
        remove: ['lib/lib-1.0.jar'],
        ownLoadersIn: ['lib/app.jar'],
        message: expect.stringContaining('Not checked: app.jar picks jars'),
      },
    ]);
  });
});
