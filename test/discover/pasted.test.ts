import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { load } from '../../src/api/load.js';
import { analyze, jars, which } from '../../src/index.js';
import { compile, itWith, jar, java, outputOf, readFiles, tempDir } from '../support/index.js';

const [a, b, c] = ['a.A', 'b.B', 'c.C'].map((name) => jar({ classes: [name] }));
const resources = jar({ files: { 'logback.xml': '<configuration/>' } });
const files = { 'lib/a.jar': a, 'my lib/b.jar': b, 'c.jar': c, 'x.pom': '<project/>', 'res.jar': resources };

async function read(cwd: string, inputs: string[], options = {}) {
  const { classpath, notes } = await analyze({ cwd, inputs, ...options });
  return { paths: classpath.map(({ path }) => path), notes };
}
const pasted = (text: string) => tempDir({ ...files, saved: text, more: '-cp "my lib/b.jar:lib/*"' });

describe('a file with a class path', () => {
  const PATH = 'my lib/b.jar:lib/a.jar';
  const maven = (line: string) =>
    `[INFO] Scanning for projects...\nDownloading from central: x\n[INFO] Dependencies classpath:\n${line}\n[INFO] ---\n[INFO] BUILD SUCCESS\n`;

  it.each([
    ["Maven's output", maven(PATH)],
    ["Maven 4's", maven(`[INFO] ${PATH}`)],
    ["Maven's in colour", maven(PATH).replaceAll('INFO', '\x1b[1;34mINFO\x1b[m')],
    ["Maven's with time stamps", maven(PATH).replace(/^/gm, (_, at) => `10:00:0${at % 10} `)],
    ["quiet Maven's, with warnings", `WARNING: A restricted method\n[WARNING] old\n${PATH}`],
    ['an assignment', `export CLASSPATH="${PATH}"`],
    ['a command', `java -Xmx1g -cp "${PATH}" app.Main -cp c.jar`],
    ['a prompt and a redirection', `$ nohup /usr/bin/java -cp '${PATH}' app.Main>log 2>&1 &`],
    ['escapes and continued lines', 'java \\\n  -cp my\\ lib/b.jar:\\\nlib/\\* \\\n  app.Main'],
    [
      'a script',
      `#!/bin/sh\n# java -cp c.jar Old\njava -version\ncd .; exec "$JAVA_HOME/bin/java" $OPTS -cp "${PATH}" M "$@"`,
    ],
    ['a line of ps', `app 4711 1 0 10:00 ? 00:00:09 java -Dx=1 -classpath "${PATH}" app.Main`],
    ['cmd', '"C:\\Program Files\\jdk\\bin\\java.exe" ^\r\n -cp "my lib\\b.jar";lib\\* ^\r\n app.Main'],
    ['PowerShell', "PS C:\\app> & java `\r\n -cp 'my lib\\b.jar;lib\\*' app.Main"],
    ['a command with an argfile', 'java @more app.Main @absent'],
    ['an argfile without its @', `-Xmx1g\n-cp "${PATH}"\napp.Main`],
  ])('%s', async (_, text) => {
    expect((await read(pasted(text), ['saved'])).paths).toEqual(['my lib/b.jar', 'lib/a.jar']);
  });

  it.each([
    ['target/classes:c.jar', 'Ignored target/classes, as Java would: no such file or directory.'],
    ['x.pom:c.jar', 'Ignored x.pom, as Java would: it is neither a jar nor a folder.'],
    ['java -cp c.jar:$LIB/a.jar M', 'Left out $LIB/a.jar: only a shell can expand it'],
    ['java -javaagent:gone.jar -cp c.jar M', 'Left out the agent gone.jar'],
    ['java --patch-module m=lib/a.jar -cp c.jar M', 'Left out --patch-module m=lib/a.jar'],
    ['java -cp c.jar M\njava -cp lib/a.jar N', 'holds 2 java commands'],
  ])('%j goes on with a note', async (text, note) => {
    expect(await read(pasted(text), ['saved'])).toEqual({ paths: ['c.jar'], notes: [expect.stringContaining(note)] });
  });

  it.each([
    [maven('./c.jar') + maven('lib/a.jar'), 'the class paths of 2 Maven modules'],
    ['[ERROR] BUILD FAILURE', 'saved names no path'],
    ['java -jar gone.jar', 'Cannot read gone.jar'],
  ])('%j is refused', (text, message) => expect(read(pasted(text), ['saved'])).rejects.toThrow(message));

  it('gathers what is exported and opened', async () => {
    const cwd = pasted('java --add-opens=java.base/a=ALL-UNNAMED --add-exports java.base/b=m -jar c.jar');
    const { model } = await load({ cwd, inputs: ['saved'], addExports: ['java.base/c'] }, { quick: false });
    expect(model.scopes[0].context.javaOptions).toEqual([
      '--add-opens=java.base/a=ALL-UNNAMED',
      '--add-exports=java.base/b=m',
      '--add-opens=java.base/c=ALL-UNNAMED',
    ]);
  });

  it('puts an agent last', async () => {
    const cwd = pasted('java -javaagent:c.jar=port=80 -jar lib/a.jar');
    expect((await read(cwd, ['saved'])).paths).toEqual(['lib/a.jar', 'c.jar']);
  });

  itWith('jdk17', 'puts an agent where the JVM does', () => {
    const { directory } = compile({
      Agent: 'public class Agent { public static void premain(String options) {} }',
      Main: `class Main { public static void main(String[] args) throws Exception {
        for (Object url : java.util.Collections.list(ClassLoader.getSystemResources("mark"))) System.out.println(url);
      } }`,
    });
    const { 'Agent.class': agent } = readFiles(directory);
    const cwd = tempDir({
      'agent.jar': jar({ manifest: { 'Premain-Class': 'Agent' }, files: { 'Agent.class': agent, mark: '' } }),
      'app.jar': jar({ files: { mark: '' } }),
    });
    const args = ['-javaagent:agent.jar=port=80', '-cp', `app.jar${delimiter}${directory}`, 'Main'];
    expect(outputOf(java(args, { cwd })).match(/\w+\.jar/g)).toEqual(['app.jar', 'agent.jar']);
  });
});

describe('a glob', () => {
  it.each([
    ['Program Files (x86)/lib/*', 'Program Files (x86)/lib/a.jar'],
    ['{a,b}/*.jar', '{a,b}/a.jar'],
    ['*/[old]/*.jar', 'x/[old]/a.jar'],
    ['!x/**', '!x/y/a.jar'],
    ['lib/a (1)*.jar', 'lib/a (1).jar'],
    ['{x/y,z}/a-{9..11}.jar', 'x/y/a-10.jar'],
    ['lib/@(a|b).jar', 'lib/a.jar'],
    ['P (x86)\\lib\\*', 'P (x86)/lib/a.jar'],
  ])('%s finds %s', async (pattern, path) => {
    const cwd = tempDir({ [path]: a });
    expect((await read(cwd, [pattern])).paths).toEqual([path]);
    expect((await read(cwd, [`${cwd}/${pattern}`])).paths).toEqual([path]);
  });

  it.each(['mods/*/lib/*.jar', 'mods/**/*.jar'])('%s goes through links, and round no loop', async (pattern) => {
    const cwd = tempDir({ 'mods/a/lib/a.jar': a, 'store/lib/b.jar': b, 'c.jar': c });
    const links = { 'mods/b': 'store', 'mods/0': 'mods/a', 'store/back': 'mods', 'mods/a/up': '.' };
    for (const [link, target] of Object.entries(links)) symlinkSync(join(cwd, target), join(cwd, link));
    expect((await read(cwd, [pattern])).paths).toEqual(['mods/a/lib/a.jar', 'mods/b/lib/b.jar']);
  });

  it('names the archives that it matches and leaves out', async () => {
    const cwd = tempDir({ 'lib/a.jar': a, 'lib/b.jar.bak': b, 'lib/ext/c.jar': c, 'lib/README': 'text' });
    expect((await read(cwd, ['lib/*'])).notes).toEqual([
      expect.stringContaining('1 archive in lib/ext'),
      expect.stringContaining('lib/b.jar.bak'),
    ]);
  });
});

describe('--exclude', () => {
  const cwd = tempDir({ ...files, 'P (x86)/c.jar': c });

  it.each(['gone.jar', '!a.jar'])('%s matches nothing, and says so', async (pattern) => {
    expect(await read(cwd, ['lib'], { exclude: [pattern] })).toEqual({
      paths: ['lib/a.jar'],
      notes: [`--exclude ${pattern} matches nothing in lib.`],
    });
  });

  it('takes brackets as letters too', async () => {
    expect(await read(cwd, ['lib', 'P (x86)'], { exclude: ['P (x86)/*'] })).toEqual({
      paths: ['lib/a.jar'],
      notes: [],
    });
  });
});

describe('inputs without a class', () => {
  const options = { cwd: tempDir(files), inputs: ['res.jar'] };

  it.each([false, true])('do not pass, with quick %s', (quick) =>
    expect(analyze({ ...options, quick })).rejects.toThrow('Nothing to scan in res.jar: there is no class in res.jar.'),
  );

  it('can still be asked about', async () => {
    expect((await which('logback.xml', options)).winner).toBe('res.jar');
    expect((await jars(options)).classpath).toMatchObject([{ classCount: 0 }]);
  });
});
