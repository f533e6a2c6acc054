import type { Case } from './case.js';
import { LOG_HELLO } from './providers.js';

/** These look wrong to a careless check, and work. */
export const quietCases: Case[] = [
  {
    id: 'quiet-module-info',
    jars: ['org.ow2.asm:asm:6.0', 'org.ow2.asm:asm-tree:6.0', 'org.ow2.asm:asm-util:6.0'],
    layout: 'directory',
    java: 8,
    program: `
      var node = new org.objectweb.asm.tree.ClassNode();
      new org.objectweb.asm.ClassReader("org.objectweb.asm.Type").accept(node, 0);
      node.accept(new org.objectweb.asm.util.TraceClassVisitor(null));
      print(node.name + " " + (majorVersionOf("org.objectweb.asm.Type") <= 52));`,
    jvm: { prints: /^org\/objectweb\/asm\/Type true$/m },
    exit: 0,
    expect: {},
    never: ['duplicate-class', 'split-package', 'version-conflict', 'class-version'],
  },
  {
    id: 'quiet-identical',
    jars: ['com.sun.activation:jakarta.activation:2.0.1', 'jakarta.activation:jakarta.activation-api:2.0.1'],
    layout: 'directory',
    program: `print(new jakarta.activation.DataHandler("text", "text/plain").getContentType());`,
    jvm: { prints: /^text\/plain$/m },
    exit: 0,
    expect: { 'duplicate-class': ['jakarta.activation'] },
  },
  {
    id: 'quiet-guarded-call',
    jars: ['org.slf4j:slf4j-api:1.7.26', 'ch.qos.logback:logback-classic:1.2.3', 'ch.qos.logback:logback-core:1.2.3'],
    layout: 'directory',
    // SLF4J tries StaticMarkerBinder.getSingleton(), which this Logback lacks, and catches the error.
    program: `org.slf4j.MarkerFactory.getMarker("audit"); ${LOG_HELLO}`,
    jvm: { prints: /ERROR app - hello/ },
    exit: 0,
    expect: {},
    never: ['logging-conflict'],
  },
  {
    id: 'quiet-polymorphic',
    jars: ['org.eclipse.jetty:jetty-util:9.4.20.v20190813', 'org.scala-lang:scala-library:2.13.0'],
    layout: 'directory',
    // Both call MethodHandle.invoke with a descriptor that the JDK does not declare.
    program: `
      scala.runtime.Statics.releaseFence();
      print(org.eclipse.jetty.util.TypeUtil.getLocationOfClass(scala.Option.class));`,
    jvm: { prints: /scala-library-2\.13\.0\.jar/ },
    exit: 0,
    expect: {},
    never: ['missing-member'],
  },
  {
    id: 'quiet-jackson-in-step',
    jars: [
      'com.fasterxml.jackson.core:jackson-databind:2.22.3',
      'com.fasterxml.jackson.core:jackson-core:2.22.3',
      'com.fasterxml.jackson.core:jackson-annotations:2.22',
    ],
    layout: 'directory',
    program: `print(new com.fasterxml.jackson.databind.ObjectMapper().readValue("[1]", java.util.List.class));`,
    jvm: { prints: /^\[1\]$/m },
    exit: 0,
    expect: {},
    never: ['version-skew', 'missing-member'],
  },
  {
    id: 'quiet-jackson-2-and-3',
    jars: ['com.fasterxml.jackson.core:jackson-core:2.22.3', 'tools.jackson.core:jackson-core:3.3.0'],
    layout: 'directory',
    program: `
      print(new com.fasterxml.jackson.core.JsonFactory().version() + " " + new tools.jackson.core.json.JsonFactory().version());`,
    jvm: { prints: /^2\.22\.3 3\.3\.0$/m },
    exit: 0,
    expect: {},
    never: ['version-conflict', 'version-skew', 'duplicate-class'],
  },
  {
    id: 'quiet-optional-libraries',
    jars: [
      'org.apache.httpcomponents:httpclient:4.5.14',
      'org.apache.httpcomponents:httpcore:4.4.16',
      'commons-logging:commons-logging:1.2',
      'commons-codec:commons-codec:1.11',
    ],
    layout: 'directory',
    // commons-logging has adapters for logging libraries that are not here.
    program: `
      org.apache.http.impl.client.HttpClients.createDefault().close();
      print(org.apache.commons.logging.LogFactory.getLog("app").getClass());`,
    jvm: { prints: /Jdk14Logger/ },
    exit: 0,
    expect: {},
    never: ['version-skew', 'missing-member'],
  },
  {
    id: 'quiet-dead-inner-class',
    jars: ['org.postgresql:postgresql:42.7.13'],
    layout: 'ordered',
    // The base LazyCleanerImpl$Node does not link against the versioned LazyCleanerImpl, which never loads it.
    program: `
      org.postgresql.util.LazyCleanerImpl.getInstance().register(new Object(), leak -> print("cleaned")).clean();`,
    jvm: { prints: /^cleaned$/m },
    exit: 0,
    expect: {},
  },
  {
    id: 'quiet-repeated-entries',
    jars: ['org.apache.xmlbeans:xmlbeans:2.6.0'],
    layout: 'ordered',
    // The jar lists this class twice.
    program: `print(jarOf(org.apache.xmlbeans.xml.stream.Location.class));`,
    jvm: { prints: /^xmlbeans-2\.6\.0\.jar$/m },
    exit: 0,
    expect: {},
    never: ['unreadable-archive'],
  },
];
