import { builderFactory, ruleCases, services } from '../classpath/jvm/rule-cases.js';

const FACTORY = 'javax.xml.parsers.DocumentBuilderFactory';
const JDKS = 'com.sun.org.apache.xerces.internal.jaxp.DocumentBuilderFactoryImpl';
const JSON_P = 'jakarta.json.spi.JsonProvider';

const parser = (name) => ({ classes: [builderFactory(name)], files: services(FACTORY, name) });
const api = (service) => ({ classes: [`interface ${service}`] });
const provider = (service, name) => ({
  classes: [`${name} implements ${service}`],
  against: api(service).classes,
  files: services(service, name),
});
const rivals = (service) => ({
  'api.jar': api(service),
  'a.jar': provider(service, 'a.A'),
  'b.jar': provider(service, 'b.B'),
});
const ask = [`factory ${FACTORY}`];

ruleCases('provider-conflict', [
  {
    name: "a jar replaces the JDK's parser",
    jars: { 'a.jar': parser('a.A') },
    ask,
    jvm: /^a\.A\t/,
    finds: [{ severity: 'warning', facts: { services: [{ service: FACTORY, replaces: JDKS, winner: 'a.A' }] } }],
  },
  {
    name: 'order picks the parser',
    jars: { 'b.jar': parser('b.B'), 'a.jar': parser('a.A') },
    options: { order: 'unknown' },
    ask,
    jvm: /^b\.B\t/,
    finds: [{ severity: 'error', orderDependent: true, facts: { services: [{ winner: null }] } }],
  },
  {
    name: 'a parser without a services file',
    jars: { 'a.jar': { classes: [builderFactory('a.A')] } },
    ask,
    jvm: /\tjdk$/,
  },
  {
    name: "a services file that names the JDK's",
    jars: { 'a.jar': { files: services(FACTORY, JDKS) } },
    ask,
    jvm: /\tjdk$/,
  },
  {
    name: 'a property settles it',
    jars: { 'a.jar': parser('a.A') },
    options: { systemProperties: { [FACTORY]: JDKS } },
    ask: [`set ${FACTORY} ${JDKS}`, ...ask],
    jvm: /\tjdk$/,
  },
  {
    name: 'rivals for a service that takes one',
    jars: rivals(JSON_P),
    ask: [`first ${JSON_P}`],
    jvm: /^a\.A$/,
    finds: [
      { severity: 'warning', jars: ['a.jar', 'b.jar'], facts: { services: [{ service: JSON_P, winner: 'a.A' }] } },
    ],
  },
  {
    name: 'rivals from one release',
    jars: {
      'api.jar': api(JSON_P),
      'json-core-1.2.3.jar': provider(JSON_P, 'a.A'),
      'json-server-1.2.3.jar': provider(JSON_P, 'b.B'),
    },
    options: { order: 'unknown' },
    ask: [`first ${JSON_P}`],
    finds: [{ severity: 'info' }],
  },
  { name: 'a service that takes many', jars: rivals('x.Plugin'), ask: ['all x.Plugin'], jvm: /^\[a\.A, b\.B]$/ },
  {
    name: 'a module provides the parser',
    jars: {
      'm.jar': {
        classes: [builderFactory('a.A')],
        module: `module m { requires java.xml; provides ${FACTORY} with a.A; }`,
      },
      'b.jar': parser('b.B'),
    },
    modulePath: ['m.jar'],
    ask,
    jvm: /^a\.A\t/,
    finds: [{ severity: 'warning', facts: { services: [{ winner: 'a.A' }] } }],
  },
  {
    name: "a module's services file is ignored",
    jars: { 'm.jar': { ...parser('a.A'), module: 'module m { requires java.xml; }' } },
    modulePath: ['m.jar'],
    ask,
    jvm: /\tjdk/,
  },
]);
