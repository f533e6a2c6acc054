import { delimiter } from 'node:path';
import { expect, it } from 'vitest';
import { parseMailcap } from '../../src/formats/mailcap.js';
import { findingsOf } from '../containers/servers.js';
import { compile, describeWith, fetchJars, java } from '../support/index.js';

const MAIN = `package app; import jakarta.mail.internet.*; public class Main {
  public static void main(String[] a) throws Exception {
    MimeMessage message = new MimeMessage((jakarta.mail.Session) null);
    message.setText("x");
    message.getDataHandler().writeTo(System.out);
  } }`;

it('reads the first handler of each type, without comments and fallbacks', () => {
  const lines = [
    '# text/xml;; x-java-content-handler=a.Comment',
    'Text/Plain;; \\\n x-java-content-handler=a.Plain',
    'text/plain;; x-java-content-handler=a.Second',
    'multipart/*;; x-java-content-handler=a.Any; x-java-fallback-entry=true',
  ];
  expect([...parseMailcap(Buffer.from(lines.join('\r\n')))]).toEqual([['text/plain', 'a.Plain']]);
});

describeWith(['jdk17', 'maven'], 'mail libraries of both namespaces', () => {
  it.each([
    ['fail when the other one is first', true],
    ['work when the one in use is first', false],
  ])('%s', async (_, fails) => {
    const [oldMail, oldApi, ...current] = fetchJars([
      'com.sun.mail:javax.mail:1.6.2',
      'javax.activation:activation:1.1.1',
      'org.eclipse.angus:angus-mail:2.0.3',
      'org.eclipse.angus:angus-activation:2.0.2',
      'jakarta.mail:jakarta.mail-api:2.1.3',
      'jakarta.activation:jakarta.activation-api:2.1.3',
    ]);
    const { directory } = compile({ 'app.Main': MAIN }, { classPath: current });
    const classPath = [directory, oldApi, ...(fails ? [oldMail, ...current] : [...current, oldMail])].join(delimiter);
    const { status, stderr } = java(['-cp', classPath, 'app.Main']);
    expect([status !== 0, stderr.includes('ClassCastException')]).toEqual([fails, fails]);
    const findings = await findingsOf('provider-conflict', { classPath });
    expect(findings.map(({ severity }) => severity)).toEqual([fails ? 'error' : 'info']);
  });
});
