import type { Case } from './case.js';

/** One class in two jars. */
export const duplicateCases: Case[] = [
  {
    id: 'guava-twice',
    jars: ['com.google.guava:guava:19.0', 'com.google.guava:guava:27.0-jre', 'org.apache.hadoop:hadoop-common:3.2.1'],
    layout: 'directory',
    program: `new org.apache.hadoop.conf.Configuration(false).set("key", "value");`,
    programJars: [
      'com.fasterxml.woodstox:woodstox-core:5.0.3',
      'org.codehaus.woodstox:stax2-api:3.1.4',
      'commons-collections:commons-collections:3.2.2',
      'org.slf4j:slf4j-api:1.7.25',
    ],
    jvm: { throws: /NoSuchMethodError: .*Preconditions\.checkArgument.*\s+at org\.apache\.hadoop/ },
    cure: ['guava-19.0.jar'],
    exit: 1,
    expect: {
      'missing-member': ['checkArgument', 'hadoop-common'],
      'version-conflict': ['guava-19.0', 'guava-27.0'],
      'duplicate-class': ['com.google.common.base.Preconditions'],
    },
  },
  {
    id: 'guava-inside-hive',
    jars: ['org.apache.hive:hive-exec:3.1.2', 'com.google.guava:guava:27.0-jre'],
    layout: 'ordered',
    program: `
      Class<?> guava = com.google.common.base.Preconditions.class;
      print(jarOf(guava) + " " + guava.getPackage().getImplementationVersion());`,
    jvm: { prints: /^hive-exec-3\.1\.2\.jar 3\.1\.2$/m },
    exit: 1,
    expect: { 'fat-jar': ['hive-exec', 'guava'], 'duplicate-class': ['com.google.common.base.Preconditions'] },
  },
  {
    id: 'hamcrest-inside-mockito',
    jars: ['org.mockito:mockito-all:1.10.19', 'junit:junit:4.12', 'org.hamcrest:hamcrest-core:1.3'],
    layout: 'directory',
    program: `
      try {
        org.junit.Assert.assertThat(1, org.hamcrest.CoreMatchers.equalTo(2));
      } catch (AssertionError expected) {
        print(expected);
      }`,
    jvm: { throws: /NoSuchMethodError: .*Matcher\.describeMismatch/ },
    exit: 1,
    expect: { 'missing-member': ['describeMismatch'], 'duplicate-class': ['org.hamcrest.Matcher'] },
  },
  {
    id: 'jaxrs-renamed',
    jars: [
      'javax.ws.rs:jsr311-api:1.1.1',
      'javax.ws.rs:javax.ws.rs-api:2.0.1',
      'org.glassfish.jersey.core:jersey-server:2.23.2',
    ],
    layout: 'ordered',
    program: `construct("org.glassfish.jersey.server.ResourceConfig$RuntimeConfig", new javax.ws.rs.core.Application());`,
    programJars: [
      'org.glassfish.jersey.core:jersey-common:2.23.2',
      'org.glassfish.jersey.bundles.repackaged:jersey-guava:2.23.2',
      'org.glassfish.hk2:hk2-api:2.5.0-b05',
      'javax.inject:javax.inject:1',
    ],
    jvm: { throws: /NoSuchMethodError: .*Application\.getProperties.*\s+at org\.glassfish\.jersey/ },
    cure: ['jsr311-api-1.1.1.jar'],
    exit: 1,
    expect: { 'missing-member': ['getProperties'], 'duplicate-class': ['javax.ws.rs.core.Application'] },
  },
  {
    id: 'asm-moved-group',
    jars: ['asm:asm:3.1', 'org.ow2.asm:asm:7.1', 'org.ow2.asm:asm-tree:7.1'],
    layout: 'ordered',
    program: `construct("org.objectweb.asm.tree.ClassNode");`,
    jvm: { throws: /IncompatibleClassChangeError: .*has interface org\.objectweb\.asm\.ClassVisitor as super class/ },
    cure: ['asm-3.1.jar'],
    exit: 1,
    expect: { 'incompatible-class': ['ClassVisitor'], 'version-conflict': ['asm-3.1', 'asm-7.1'] },
  },
  {
    id: 'old-servlet-api',
    jars: ['javax.servlet:servlet-api:2.5', 'org.apache.tomcat.embed:tomcat-embed-core:8.5.31'],
    layout: 'ordered',
    program: `
      var host = new org.apache.catalina.core.StandardHost();
      var context = new org.apache.catalina.core.StandardContext();
      var authenticator = new org.apache.catalina.authenticator.NonLoginAuthenticator();
      host.setName("host");
      host.setParent(new org.apache.catalina.core.StandardEngine());
      context.setName("app");
      context.setPath("/app");
      context.setParent(host);
      ((org.apache.catalina.Engine) host.getParent()).setService(new org.apache.catalina.core.StandardService());
      authenticator.setContainer(context);
      authenticator.start();`,
    jvm: { throws: /NoSuchMethodError: .*ServletContext\.getVirtualServerName.*\s+at org\.apache\.catalina/ },
    cure: ['servlet-api-2.5.jar'],
    exit: 1,
    expect: { 'missing-member': ['getVirtualServerName'], 'duplicate-class': ['javax.servlet.ServletContext'] },
  },
];
