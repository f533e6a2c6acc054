import { ruleCases } from '../classpath/jvm/rule-cases.js';
import { classFile, jar } from '../support/index.js';

const newer = { classes: ['a.A'], release: 21 };
const ask = ['class a.A'];
const jvm = /^!UnsupportedClassVersionError/;
const tooNew = (severity) => [{ severity, facts: { needs: 21, target: 17, classes: [{ name: 'a.A', needs: 21 }] } }];
const oneNewer = (...older) => ({
  'a.jar': () => jar({ classes: [{ name: 'a.A', java: 21 }, 'a.B', 'a.C', ...older] }),
});

ruleCases(
  'class-version',
  [
    { name: 'a jar for Java 21', jars: { 'a.jar': newer }, ask, jvm, finds: tooNew('error'), on25: {} },
    { name: 'a jar for Java 17', jars: { 'a.jar': { classes: ['a.A'] } }, ask },
    { name: 'the newer copy is hidden', jars: { 'old.jar': { classes: ['a.A'] }, 'a.jar': newer }, ask },
    { name: 'one newer class that nothing names', jars: oneNewer(), ask, jvm, finds: tooNew('warning'), on25: {} },
    {
      name: 'one that an older class names',
      jars: oneNewer({ name: 'a.D', calls: ['new a.A'] }),
      ask,
      jvm,
      finds: tooNew('error'),
      on25: {},
    },
    {
      name: 'a versioned copy for Java 21',
      jars: {
        'a.jar': () =>
          jar({
            classes: ['a.A'],
            manifest: { 'Multi-Release': 'true' },
            files: { 'META-INF/versions/21/a/A.class': classFile({ name: 'a.A', java: 21 }) },
          }),
      },
      ask,
    },
    {
      name: 'a jar for Java 26',
      jars: { 'a.jar': () => jar({ classes: [{ name: 'a.A', java: 26 }] }) },
      ask,
      jvm,
      finds: [{ severity: 'error', facts: { needs: 26 } }],
    },
  ],
  ['jdk25'],
);
