import { join } from 'node:path';
import { analyze } from '../../src/index.js';
import { classFiles, jar, mavenFiles, projectRoot, tempDir, under, zip } from '../support/index.js';

export const FORMATS = ['text', 'json', 'html', 'markdown', 'sarif', 'junit'] as const;

export function sample(name: 'conflicted' | 'healthy', options = {}) {
  return analyze({ cwd: join(projectRoot, 'samples'), inputs: [name], ...options });
}

export function audit(files, options = {}) {
  return analyze({ cwd: tempDir(files), inputs: ['lib'], ...options });
}

const fragment = { 'META-INF/web-fragment.xml': '<web-fragment><name>twice</name></web-fragment>' };
const binding = 'org.slf4j.impl.StaticLoggerBinder';

/** A finding of every rule but the two about signatures, when audited with MANY_RULES_OPTIONS. */
export const MANY_RULES = {
  ...under('lib', {
    'empty.jar': '',
    'manifest.jar': jar({ classes: ['m.M'], manifest: 'Manifest-Version: 1.0\nBuilt-By: nobody' }),
    'money-1.0.jar': jar({ id: 'org.example:money:1.0', classes: ['money.Money', 'money.Rate'] }),
    'money-2.0.jar': jar({
      id: 'org.example:money:2.0',
      classes: [{ name: 'money.Money', methods: ['static add()V'] }, 'money.Rate', 'money.Tax'],
    }),
    'app.jar': jar({
      classes: [
        { name: 'app.Main', calls: ['invokestatic money.Money.add()V', 'new gone.Gone'] },
        { name: 'app.Child', extends: 'base.Final' },
      ],
    }),
    'base.jar': jar({ classes: [{ name: 'base.Final', modifiers: 'final' }], files: fragment }),
    'all-1.0.jar': jar({
      id: 'org.example:all:1.0',
      classes: ['org.example.all.All', 'org.example.csv.Csv'],
      files: mavenFiles('org.example:csv:1.2'),
    }),
    'csv-1.8.jar': jar({ id: 'org.example:csv:1.8', classes: ['org.example.csv.Csv'] }),
    'jackson-core-2.9.0.jar': jar({
      id: 'com.fasterxml.jackson.core:jackson-core:2.9.0',
      classes: ['com.fasterxml.jackson.core.C'],
    }),
    'jackson-databind-2.15.0.jar': jar({
      id: 'com.fasterxml.jackson.core:jackson-databind:2.15.0',
      classes: ['com.fasterxml.jackson.databind.D'],
    }),
    'slf4j.jar': jar({ classes: ['org.slf4j.LoggerFactory'] }),
    'simple.jar': jar({ classes: [binding, 'simple.S'], files: { 'logback.xml': 'one' } }),
    'nop.jar': jar({ classes: [binding, 'nop.N'], files: { 'logback.xml': 'two' } }),
    'future.jar': jar({ classes: [{ name: 'future.F', java: 21 }], files: fragment }),
    'sealed.jar': jar({ classes: ['sealed.A'], manifest: { Sealed: 'true', 'Specification-Version': '1.0' } }),
    'intruder.jar': jar({ classes: ['sealed.B', 'javax.xml.parsers.Extra'] }),
    'parser.jar': jar({
      classes: [
        { name: 'parser.Factory', extends: 'javax.xml.parsers.SAXParserFactory' },
        { name: 'parser.Plugin', modifiers: 'interface' },
      ],
      files: under('META-INF/services', {
        'javax.xml.parsers.SAXParserFactory': 'parser.Factory\n',
        'parser.Plugin': 'parser.Absent\n',
      }),
    }),
    'versioned.jar': jar({ classes: ['v.V'], files: under('META-INF/versions/11', classFiles(['v.V'])) }),
    'label-1.0.jar': jar({ id: 'org.example:label:3.0', classes: ['label.L'] }),
  }),
  'modules/int.jar': jar({ classes: ['keyword.K'] }),
};
export const MANY_RULES_OPTIONS = { java: 17, modulePath: 'modules', require: ['sealed@2.0'] };

/** Each would act in some format: as markup, a link, a mention, an attachment or a terminal command. */
export const HOSTILE = [
  '<img src=x onerror=alert(1)>',
  '"><svg onload=alert(1)>',
  '<!--<script>',
  ']]>&amp;',
  '@octocat #1 www.example.com',
  '[link](example.com) **bold** ``` a|b {0}',
  '[[ATTACHMENT|secret]]',
  '\x1b[31mred\x07\x9b\u202e\r\n# heading',
];
export const CLOSING_TAGS = '</script></details></failure>';
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
export const RAW_CONTROL = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]/;

/** The jars are in a WAR, since not every file system allows their names. */
export function hostileReport() {
  const names = HOSTILE.map((text) => `p.C${text.replace(/[.;[]/g, '_')}`);
  const library = (index) =>
    jar({
      classes: [...names.map((name) => ({ name, methods: [`m${index}()V`] })), `p.Own${index}`],
      manifest: { 'Implementation-Version': `${index}.0-${CLOSING_TAGS}${HOSTILE[index].replace(/[\r\n]/g, '')}` },
    });
  const jars = Object.fromEntries(HOSTILE.map((text, index) => [`${text}.jar`, library(index)]));
  return audit({ 'app.war': zip(under('WEB-INF/lib', jars)) }, { inputs: ['app.war'] });
}

/** A real report, with its duplicate-class finding repeated for so many other pairs of jars. */
export async function largeReport(pairs: number, classesEach: number) {
  const report = await sample('conflicted');
  const model = report.findings.find(({ rule }) => rule === 'duplicate-class');
  const findings = Array.from({ length: pairs }, (_, pair) => {
    const jars = [`lib/left-${pair}.jar`, `lib/right-${pair}.jar`];
    const classes = Array.from({ length: classesEach }, (_, index) => ({
      name: `com.example.pair${pair}.Class${index}`,
      difference: 'same-api',
    }));
    const message = `Duplicates in left-${pair}.jar and right-${pair}.jar`;
    return {
      ...model,
      id: `id${pair}`,
      jars,
      message,
      causedBy: undefined,
      fix: undefined,
      facts: { winner: null, classes },
    };
  });
  const classpath = findings.flatMap(({ jars }) =>
    jars.map((path) => ({ ...report.classpath[1], path, classCount: classesEach })),
  );
  return { ...report, classpath, findings, summary: { error: pairs, warning: 0, info: 0, suppressed: 0 } };
}
