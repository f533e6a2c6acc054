import { ruleCases } from '../classpath/jvm/rule-cases.js';
import { jar } from '../support/index.js';

/** With --release 8, javac accepts a class in a package of the JDK. */
const holding = (name) => ({ name, jars: { 'a.jar': { classes: [name], release: 8 } }, ask: [`class ${name}`] });
const overlap = (severity, winner) => [{ severity, facts: { with: 'jdk', winner } }];
const NOT_FOUND = /^!ClassNotFoundException/;

ruleCases('platform-overlap', [
  { ...holding('org.w3c.dom.Node'), jvm: /^jdk\t/, finds: overlap('info', 'platform') },
  { ...holding('org.w3c.dom.Extra'), jvm: NOT_FOUND, finds: overlap('warning', 'nobody') },
  { ...holding('javax.xml.parsers.Extra'), jvm: NOT_FOUND, finds: overlap('warning', 'nobody') },
  { ...holding('java.lang.Extra'), jvm: NOT_FOUND, finds: overlap('error', 'nobody') },
  {
    ...holding('java.foo.Extra'),
    jvm: /^!SecurityException: Prohibited package name/,
    finds: overlap('error', 'nobody'),
  },
  { ...holding('java.Extra'), jvm: /^!SecurityException: Prohibited package name/, finds: overlap('error', 'nobody') },
  { ...holding('org.w3c.dom.svg.Extra'), jvm: /^file:/ },
  { ...holding('javax.xml.bind.JAXB'), jvm: /^file:/ },
  {
    name: 'a module that is not resolved',
    jars: { 'a.jar': () => jar({ classes: ['jdk.incubator.vector.Extra'] }) },
    ask: ['class jdk.incubator.vector.Extra'],
    jvm: /^file:/,
  },
]);
