import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, runJdkTool, tempDir } from '../../support/index.js';
import type { Case } from './case.js';

/** Does what a fat-jar build does to a signed library: a new manifest, and the signature files left in. */
function repackAsFatJar(directory: string): void {
  const signed = join(directory, 'org.eclipse.equinox.common-3.10.0.jar');
  const cwd = tempDir();
  outputOf(runJdkTool('jar', ['--extract', '--file', signed], { cwd }));
  outputOf(runJdkTool('jar', ['--create', '--file', join(directory, 'app-all.jar'), '.'], { cwd }));
  rmSync(signed);
}

/** Every class links, but a loader refuses it. */
export const loadingCases: Case[] = [
  {
    id: 'derby-sealed',
    jars: ['org.apache.derby:derby:10.10.2.0', 'org.apache.derby:derby:10.14.2.0'],
    layout: 'ordered',
    // Only 10.14 has the second class.
    program: `load("org.apache.derby.iapi.jdbc.EngineStatement", "org.apache.derby.iapi.jdbc.EngineCallableStatement");`,
    jvm: { throws: /SecurityException: sealing violation.*org\.apache\.derby/ },
    cure: ['derby-10.10.2.0.jar'],
    exit: 1,
    expect: { 'sealed-package': ['org.apache.derby'] },
  },
  {
    id: 'eclipse-signers',
    jars: [
      'org.eclipse.platform:org.eclipse.core.runtime:3.12.0',
      'org.eclipse.platform:org.eclipse.equinox.common:3.10.0',
    ],
    layout: 'directory',
    program: `load("org.eclipse.core.runtime.ILog", "org.eclipse.core.runtime.IStatus");`,
    jvm: { throws: /SecurityException: .*signer information does not match/ },
    exit: 1,
    expect: { 'signer-mismatch': ['org.eclipse.core.runtime'] },
  },
  {
    id: 'leftover-signature',
    jars: ['org.eclipse.platform:org.eclipse.equinox.common:3.10.0'],
    layout: 'ordered',
    alter: repackAsFatJar,
    program: `load("org.eclipse.core.runtime.IStatus");`,
    jvm: { throws: /SecurityException: Invalid signature file digest for Manifest main attributes/ },
    exit: 1,
    expect: { 'broken-signature': ['.SF'] },
  },
  {
    id: 'module-split',
    jars: ['org.glassfish:jakarta.el:3.0.3', 'org.apache.tomcat.embed:tomcat-embed-el:9.0.30'],
    layout: 'module-path',
    program: `load("javax.el.ELContext");`,
    jvm: { throws: /ResolutionException: .*package javax\.el/ },
    exit: 1,
    expect: { 'module-conflict': ['javax.el'] },
  },
  {
    id: 'bytecode-too-new',
    jars: ['org.organicdesign:Paguro:3.10.3'],
    layout: 'ordered',
    java: 8,
    // The tests have no Java 8, which stops at version 52. So this shows the version, and not the refusal.
    program: `print(majorVersionOf("org.organicdesign.fp.StaticImports"));`,
    jvm: { prints: /^55$/m },
    exit: 1,
    expect: { 'class-version': ['Paguro'] },
  },
];
