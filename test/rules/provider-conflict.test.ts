import { expect, it } from 'vitest';
import { builderFactory, ruleCases, services } from '../classpath/jvm/rule-cases.js';
import { auditLib, findingsOf } from '../support/audit.js';

const FACTORY = 'javax.xml.parsers.DocumentBuilderFactory';
const JDKS = 'com.sun.org.apache.xerces.internal.jaxp.DocumentBuilderFactoryImpl';
const JSON_P = 'jakarta.json.spi.JsonProvider';
const JAX_RS = 'jakarta.ws.rs.ext.RuntimeDelegate';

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
    jars: { 'a.jar': { classes: ['z.Other'], files: services(FACTORY, JDKS) } },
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
    name: 'rivals of which either will do, in no order',
    jars: rivals(JSON_P),
    options: { order: 'unknown' },
    ask: [`all ${JSON_P}`],
    jvm: /^\[a\.A, b\.B]$/,
    finds: [{ severity: 'warning', orderDependent: true }],
  },
  {
    name: 'rivals of which one is absent, in no order',
    jars: { 'gone.jar': { files: services(JSON_P, 'c.Gone') }, ...rivals(JSON_P) },
    options: { order: 'unknown' },
    ask: [`first ${JSON_P}`],
    jvm: /Provider c\.Gone not found/,
    finds: [{ severity: 'error' }],
  },
  {
    name: 'rival runtimes, in no order',
    jars: rivals(JAX_RS),
    options: { order: 'unknown' },
    ask: [`first ${JAX_RS}`],
    finds: [{ severity: 'error' }],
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

it.each([
  ['info', 'javax.xml.stream.XMLInputFactory', ['g:parser:1.0']],
  ['warning', 'javax.xml.stream.XMLInputFactory', []],
  ['warning', FACTORY, ['g:parser:1.0']],
])('gives %s for a provider of %s where a library depends on %j', async (severity, factory, dependencies) => {
  const report = await auditLib({
    'parser-1.0.jar': {
      classes: [{ name: 'a.A', extends: factory, methods: ['<init>()V'] }],
      files: services(factory, 'a.A'),
    },
    'user-1.0.jar': { id: 'g:user:1.0', classes: ['u.User'], dependencies },
  });
  expect(findingsOf(report, 'provider-conflict')).toMatchObject([{ severity }]);
});
