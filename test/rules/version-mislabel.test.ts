import { describe, expect, it } from 'vitest';
import { auditLib, findingsOf } from '../support/audit.js';
import { type JarSpec, mavenFiles } from '../support/index.js';

async function severities(name: string, spec: JarSpec) {
  const report = await auditLib({ [name]: { classes: ['com.acme.Api'], ...spec } });
  return findingsOf(report, 'version-mislabel').map(({ severity }) => severity);
}

const implementation = (version: string) => ({ manifest: { 'Implementation-Version': version } });

describe('version-mislabel', () => {
  it.each<[string, string, JarSpec]>([
    ['warning', 'acme-2.0.jar', { id: 'com.acme:acme:1.0' }],
    ['warning', 'acme-2.0.jar', implementation('1.0')],
    ['info', 'acme-2.0.jar', { id: 'com.acme:acme:2.0', ...implementation('1.0') }],
    ['info', 'acme.jar', { id: 'com.acme:acme:2.0', ...implementation('1.0') }],
  ])('gives %s for %s with %j', async (severity, name, spec) => {
    expect(await severities(name, spec)).toEqual([severity]);
  });

  it.each<[string, JarSpec]>([
    ['acme-1.2.jar', { id: 'com.acme:acme:1.2.0' }],
    ['acme-1.2.3-jre.jar', { manifest: { 'Bundle-Version': '1.2.3.v20200101' } }],
    ['acme-1.0-20240101.120000-3.jar', { id: 'com.acme:acme:1.0-SNAPSHOT' }],
    ['acme-client-4.3-2.10.0-alpha.jar', implementation('2.10.0-alpha')],
    ['acme-1.0.jar', implementation('1.0 r1234; 2020-01-01')],
    ['acme-1.0.jar', implementation('20040902.021138')],
    ['acme-1.0.jar', { manifest: { 'Specification-Version': '3.1' } }],
    ['acme-1.0.jar', { id: 'com.acme:acme:1.0', files: mavenFiles('org.other:other:7.7') }],
  ])('is quiet about %s with %j', async (name, spec) => {
    expect(await severities(name, spec)).toEqual([]);
  });
});
