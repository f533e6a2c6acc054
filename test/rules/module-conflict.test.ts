import { ruleCases, services } from '../classpath/jvm/rule-cases.js';

const [a, otherA, b] = [{ classes: ['a.A'] }, { classes: ['a.B'] }, { classes: ['b.B'] }];
const ask = ['class a.A'];
const conflict = (kind, severity = 'error') => [{ severity, facts: { conflict: kind } }];
const modules = (jars) => ({ jars, modulePath: Object.keys(jars), ask });
const refused = (kind, reason) => ({ jvm: new RegExp(`FindException.*${reason}`, 's'), finds: conflict(kind) });

ruleCases('module-conflict', [
  {
    name: 'modules with their own packages',
    ...modules({ 'foo-bar-1.2.3-SNAPSHOT.jar': a, 'log4j-1.2-api-2.17.jar': b }),
  },
  {
    name: 'a split package',
    ...modules({ 'x.jar': a, 'y.jar': otherA }),
    jvm: /ResolutionException/,
    finds: conflict('split-package'),
  },
  {
    name: 'a package that two modules keep to themselves',
    ...modules({ 'x.jar': { ...a, module: 'module x {}' }, 'y.jar': { ...otherA, module: 'module y {}' } }),
    jvm: /LayerInstantiationException/,
    finds: conflict('split-package'),
  },
  { name: 'a shared folder of resources', ...modules({ 'x.jar': a, 'y.jar': { ...b, files: { 'a/text.txt': '' } } }) },
  { name: 'a split on the class path', jars: { 'm.jar': b, 'x.jar': a, 'y.jar': otherA }, modulePath: ['m.jar'], ask },
  {
    name: 'a package of the JDK',
    ...modules({ 'x.jar': { classes: ['a.A', 'org.w3c.dom.Extra'], release: 8 } }),
    jvm: /ResolutionException/,
    finds: conflict('jdk-package'),
  },
  {
    name: 'one name twice in a directory',
    jars: { 'mods/x-1.0.jar': a, 'mods/x-2.0.jar': b },
    modulePath: ['mods'],
    ask,
    ...refused('same-name', 'Two versions of module x'),
  },
  {
    name: 'one name in two elements',
    ...modules({ 'x-1.0.jar': b, 'x-2.0.jar': a }),
    jvm: /^!ClassNotFoundException/,
    finds: conflict('shadowed', 'warning'),
  },
  {
    name: 'the name of a JDK module',
    ...modules({ 'java.xml.jar': a }),
    jvm: /^!ClassNotFoundException/,
    finds: conflict('shadowed', 'warning'),
  },
  { name: 'a keyword in the file name', ...modules({ 'foo-native-1.0.jar': a }), ...refused('illegal-name', 'native') },
  { name: 'a Scala suffix', ...modules({ 'foo_2.12-1.0.jar': a }), ...refused('illegal-name', 'Invalid module name') },
  {
    name: 'a declared name that mends it',
    ...modules({ 'foo_2.12-1.0.jar': { ...a, manifest: { 'Automatic-Module-Name': 'foo' } } }),
  },
  {
    name: 'an illegal declared name',
    ...modules({ 'x.jar': { ...a, manifest: { 'Automatic-Module-Name': 'a-b' } } }),
    ...refused('illegal-name', 'a-b'),
  },
  {
    name: 'a class in the unnamed package',
    ...modules({ 'x.jar': { classes: ['a.A', 'Top'] } }),
    ...refused('unnamed-package', 'Top.class'),
  },
  {
    name: 'a provider from elsewhere',
    ...modules({ 'x.jar': { ...a, files: services('x.Api', 'b.B') } }),
    ...refused('foreign-provider', 'b.B not in'),
  },
  {
    name: 'a services file of keys and values',
    ...modules({ 'x.jar': { ...a, files: services('x.Api', 'moduleName=x') } }),
    ...refused('foreign-provider', 'moduleName=x'),
  },
  { name: 'a provider of its own', ...modules({ 'x.jar': { ...a, files: services('x.Api', 'a.A') } }) },
  { name: 'an upper-case extension', ...modules({ 'x.JAR': a }), ...refused('not-a-module', 'not recognized') },
  {
    name: 'the class path adds to a package',
    jars: { 'm.jar': otherA, 'x.jar': a },
    modulePath: ['m.jar'],
    ask,
    jvm: /^!ClassNotFoundException/,
    finds: conflict('hides-class-path'),
  },
]);
