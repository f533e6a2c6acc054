import { expect } from 'vitest';
import { ruleCases } from '../classpath/jvm/rule-cases.js';

const versioned = (version, name = 'a.A') => ({ classes: [name], manifest: { 'Specification-Version': version } });
const requiring = (version) => ({ options: { require: [`a@${version}`] }, ask: [`compatible a.A ${version}`] });
const met = (has, wanted) => ({
  name: `${has} meets ${wanted}`,
  jars: { 'a.jar': versioned(has) },
  ...requiring(wanted),
  jvm: /^true$/,
});
const throwing = {
  ...requiring('1'),
  jvm: /^!NumberFormatException/,
  finds: [{ severity: 'error', facts: { candidates: [{ error: expect.stringContaining('NumberFormatException') }] } }],
};

ruleCases('required-version', [
  met('1.10', '1.9'),
  met('1.2', '1.2.0'),
  met('01.2', '+1.2'),
  {
    name: 'too low',
    jars: { 'a.jar': versioned('1.9') },
    ...requiring('1.10'),
    jvm: /^false$/,
    finds: [
      {
        severity: 'error',
        orderDependent: false,
        facts: { candidates: [{ specificationVersion: '1.9', compatible: false }] },
      },
    ],
  },
  {
    name: 'a section overrides the main section',
    jars: { 'a.jar': { ...versioned('1'), sections: { 'a/': { 'Specification-Version': '2' } } } },
    ...requiring('2'),
    jvm: /^true$/,
  },
  {
    name: 'the older jar is hidden',
    jars: { 'new.jar': versioned('2'), 'old.jar': versioned('1') },
    ...requiring('2'),
    jvm: /^true$/,
  },
  {
    name: 'a class of an older jar loads first',
    jars: { 'new.jar': versioned('2'), 'old.jar': versioned('1', 'a.B') },
    options: { require: ['a@2'] },
    ask: ['class a.B', 'compatible a.A 2'],
    jvm: /\nfalse$/,
    finds: [{ severity: 'error', orderDependent: true }],
  },
  { name: 'a snapshot', jars: { 'a.jar': versioned('1.0-SNAPSHOT') }, ...throwing },
  { name: 'no version', jars: { 'a.jar': { classes: ['a.A'] } }, ...throwing },
  { name: 'a module has no version', jars: { 'a.jar': versioned('2') }, modulePath: ['a.jar'], ...throwing },
  {
    name: 'no such package',
    jars: { 'b.jar': versioned('2', 'b.B') },
    ...requiring('1'),
    jvm: /^!ClassNotFoundException/,
    finds: [{ severity: 'error', facts: { candidates: [] } }],
  },
]);
