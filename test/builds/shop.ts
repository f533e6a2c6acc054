import { type JarSpec, jar, under } from '../support/index.js';

const calling = (name: string, target: string) => ({ name, calls: [`invokestatic ${target}()V`] });
const logApi = (source: string, methods: string[]) => ({ name: 'org.log.Log', source, methods });

/** The client needs a newer core than it gets, and brings a logging API that the bridge has too. */
export const SHOP: Record<string, JarSpec> = {
  'client-4.5.jar': { classes: [calling('org.web.client.Client', 'org.web.core.Core.recent')] },
  'core-4.1.jar': { id: 'org.web:core:4.1', classes: ['org.web.core.Core'] },
  'logging-1.2.jar': { classes: [logApi('A.java', [])] },
  'bridge-1.7.jar': { classes: [logApi('B.java', ['more()V'])] },
  'nio-4.1.jar': { classes: [{ name: 'net.nio.Nio', calls: ['new org.web.core.Core'] }] },
};

export function packed(folder: string, jars = SHOP) {
  return under(folder, Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)])));
}

export const MAVEN_TREE = `com.acme:shop:jar:1.0
+- net.nio:nio:jar:4.1:compile
|  \\- org.web:core:jar:4.1:compile
+- org.web:client:jar:4.5:compile
|  +- (org.web:core:jar:4.4:compile - omitted for conflict with 4.1)
|  \\- org.log:logging:jar:1.2:compile
+- org.bridge:bridge:jar:1.7:runtime
\\- org.test:tester:jar:5:test
   \\- (org.log:logging:jar:1.2:test - omitted for duplicate)
`;

export const GRADLE_TREE = `
------------------------------------------------------------
Root project 'shop'
------------------------------------------------------------

compileClasspath - Compile classpath for source set 'main'.
\\--- org.web:client:4.5

implementation - Implementation only dependencies for source set 'main'. (n)
\\--- org.web:client:4.5 (n)

runtimeClasspath - Runtime classpath of source set 'main'.
+--- net.nio:nio -> 4.1
|    \\--- org.web:core:{strictly 4.1} -> 4.1
+--- org.web:client:4.5
|    +--- org.web:core:4.4 -> 4.1 (*)
|    \\--- org.log:logging:1.2
+--- org.log:logging:1.2 (c)
\\--- org.bridge:bridge:1.7

(*) - Indicates repeated occurrences of a transitive dependency subtree.
`;

const component = (id: string) => {
  const [group, name, version] = id.split(':');
  return { 'bom-ref': name, group, name, version };
};

export const SBOM = JSON.stringify({
  bomFormat: 'CycloneDX',
  metadata: { component: component('com.acme:shop:1.0') },
  components: [
    'net.nio:nio:4.1',
    'org.web:core:4.1',
    'org.web:client:4.5',
    'org.log:logging:1.2',
    'org.bridge:bridge:1.7',
  ].map(component),
  dependencies: [
    { ref: 'shop', dependsOn: ['nio', 'client', 'bridge'] },
    { ref: 'nio', dependsOn: ['core'] },
    { ref: 'client', dependsOn: ['core', 'logging'] },
  ],
});
