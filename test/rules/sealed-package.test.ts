import { ruleCases } from '../classpath/jvm/rule-cases.js';

const sealed = { classes: ['a.A'], manifest: { Sealed: 'TRUE' } };
const plain = { classes: ['a.B'] };
const ask = ['class a.A', 'class a.B'];
const violation = {
  severity: 'error',
  orderDependent: false,
  facts: { packages: [{ name: 'a', sealedBy: ['s.jar'] }] },
};

ruleCases('sealed-package', [
  {
    name: 'the sealed jar loads first',
    jars: { 's.jar': sealed, 'p.jar': plain },
    ask,
    jvm: /SecurityException: sealing violation: package a is sealed/,
    finds: [violation],
  },
  {
    name: 'the sealed jar loads second',
    jars: { 's.jar': sealed, 'p.jar': plain },
    ask: ask.toReversed(),
    jvm: /SecurityException: sealing violation: can't seal package a/,
    finds: [violation],
  },
  {
    name: 'a section seals the package',
    jars: { 's.jar': { classes: ['a.A'], sections: { 'a/': { Sealed: 'true' } } }, 'p.jar': plain },
    ask,
    jvm: /sealing violation/,
    finds: [violation],
  },
  {
    name: 'a section unseals it',
    jars: { 's.jar': { ...sealed, sections: { 'a/': { Sealed: 'false' } } }, 'p.jar': plain },
    ask,
  },
  {
    name: 'a section without a slash seals nothing',
    jars: { 's.jar': { classes: ['a.A'], sections: { a: { Sealed: 'true' } } }, 'p.jar': plain },
    ask,
  },
  {
    name: 'the other jar has a subpackage',
    jars: { 's.jar': sealed, 'p.jar': { classes: ['a.b.B'] } },
    ask: ['class a.A', 'class a.b.B'],
  },
  {
    name: 'the unnamed package cannot be sealed',
    jars: { 's.jar': { ...sealed, classes: ['A'] }, 'p.jar': { classes: ['B'] } },
    ask: ['class A', 'class B'],
  },
  {
    name: 'the first jar hides all of the second',
    jars: { 'p.jar': { classes: ['a.A', 'a.B'] }, 's.jar': sealed },
    ask,
  },
  {
    name: 'only one order hides all of it',
    jars: { 's.jar': sealed, 'p.jar': { classes: ['a.A', 'a.B'] } },
    options: { order: 'unknown' },
    ask,
    jvm: /sealing violation/,
    finds: [{ ...violation, orderDependent: true }],
  },
]);
