import { plainMain } from '../../../scripts/lib/main-classes.js';
import type { FieldCase } from './field-case.js';

const JAVA_8 = ['--java', '8'];

/** The plan finishes, points the right way, and names what is odd. */
export const planCases: FieldCase[] = [
  {
    id: 'mockito-old-bytebuddy-bare',
    set: [
      'org.mockito:mockito-core:5.14.2',
      'net.bytebuddy:byte-buddy:1.12.23',
      'net.bytebuddy:byte-buddy-agent:1.12.23',
    ],
    exit: 1,
    expect: [{ rule: 'missing-member', mentions: ['JAVA_V21'] }],
    neverSays: ['1.6.0', 'Replace mockito-core-5.14.2.jar with a newer release', 'probably'],
    why: 'The start of an Import-Package range is not the release that Mockito was built with.',
  },
  {
    id: 'netty41-under-vertx5',
    set: ['bom=org.springframework.boot:spring-boot-dependencies:3.5.4', 'io.vertx:vertx-core:5.0.3'],
    main: plainMain('io.vertx.core.Vertx.vertx().close().await();'),
    exit: 1,
    expect: [{ rule: 'missing-class', mentions: ['MultiThreadIoEventLoopGroup'] }],
    says: ['netty-bom'],
    fixSays: ['netty-common-4.1'],
    throws: /NoClassDefFoundError: io.netty/,
    why: 'With only the two jars that lack a class raised, the next one is missing.',
  },
  {
    id: 'okhttp5-empty-jar',
    set: ['io.minio:minio:8.6.0'],
    main: plainMain('io.minio.MinioClient.builder().endpoint("127.0.0.1", 9, false).build();'),
    exit: 1,
    expect: [{ rule: 'missing-class', mentions: ['okhttp3'] }],
    says: ['okhttp-5.1.0.jar has no classes'],
    throws: /NoClassDefFoundError: okhttp3/,
  },
  {
    id: 'move-that-breaks-a-caller',
    jars: ['com.lowagie:itext:2.1.7', 'bouncycastle:bcprov-jdk14:138', 'org.bouncycastle:bcprov-jdk15on:1.60'],
    ordered: true,
    release: 8,
    main: plainMain(`com.lowagie.text.Document page = new com.lowagie.text.Document();
      com.lowagie.text.pdf.PdfWriter.getInstance(page, new java.io.ByteArrayOutputStream())
        .setEncryption(new byte[1], new byte[1], 0, 2);`),
    args: JAVA_8,
    keeps: ['bcprov-jdk14'],
    neverSays: ['Move bcprov-jdk14-138.jar to'],
    why: 'That release is in the folder, and iText does not link with it.',
  },
  {
    id: 'old-xerces',
    jars: ['xerces:xercesImpl:2.6.2', 'xerces:xercesImpl:2.11.0'],
    args: JAVA_8,
    keeps: ['xercesImpl-2.11'],
    planCures: true,
    fixSays: ['First add the jar that has org.w3c.dom.ElementTraversal'],
    why: 'A services file that the newer release does without is no loss. On Java 8 that release needs xml-apis.',
  },
  {
    id: 'newer-xerces-alone-on-java-8',
    jars: ['xerces:xercesImpl:2.11.0'],
    release: 8,
    runsOn: 8,
    main: plainMain(
      'javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument().createElement("a");',
    ),
    args: JAVA_8,
    throws: /NoClassDefFoundError: org.w3c.dom.ElementTraversal/,
  },
  {
    id: 'three-commons-loggings',
    jars: [
      'org.apache.axis:axis:1.4',
      'commons-discovery:commons-discovery:0.2',
      ...['1.0.3', '1.1.1', '1.1.3'].map((version) => `commons-logging:commons-logging:${version}`),
      'org.slf4j:jcl-over-slf4j:1.7.25',
      'org.slf4j:slf4j-api:1.7.25',
    ],
    args: JAVA_8,
    neverSays: ['No removal helps', 'No jar can go', 'access$000'],
    fixSays: ['commons-logging-1.0.3'],
  },
  {
    id: 'no-newer-log4j',
    jars: ['org.freemarker:freemarker:2.3.28', 'log4j:log4j:1.2.17'],
    args: JAVA_8,
    exit: 0,
    neverSays: ['Replace log4j-1.2.17.jar'],
    why: 'The caller is a probe that is meant to fail.',
  },
  {
    id: 'two-json-libraries',
    jars: ['org.json:json:20240303', 'com.vaadin.external.google:android-json:0.0.20131108.vaadin1'],
    neverSays: ['Two versions', 'older'],
    why: 'They are two libraries, whose version numbers have nothing to do with each other.',
  },
];
