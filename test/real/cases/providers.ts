import type { Case } from './case.js';

export const LOG_HELLO = `org.slf4j.LoggerFactory.getLogger("app").error("hello");`;

/** The wrong implementation is picked, or none is. */
export const providerCases: Case[] = [
  {
    id: 'two-slf4j-bindings',
    jars: [
      'org.slf4j:slf4j-api:1.7.25',
      'org.slf4j:slf4j-log4j12:1.7.25',
      'org.slf4j:slf4j-simple:1.7.25',
      'log4j:log4j:1.2.17',
    ],
    layout: 'directory',
    program: LOG_HELLO,
    jvm: { complains: /multiple SLF4J bindings.*Actual binding is of type \[org\.slf4j\.impl\.Log4jLoggerFactory/s },
    cure: ['slf4j-simple-1.7.25.jar'],
    expect: { 'logging-conflict': ['slf4j-log4j12', 'slf4j-simple'] },
  },
  {
    id: 'slf4j-generation',
    jars: ['org.slf4j:slf4j-api:2.0.7', 'ch.qos.logback:logback-classic:1.2.12', 'ch.qos.logback:logback-core:1.2.12'],
    layout: 'directory',
    program: LOG_HELLO,
    jvm: { complains: /^(?!.*hello).*No SLF4J providers were found/s },
    exit: 1,
    expect: { 'logging-conflict': ['logback-classic'] },
  },
  {
    id: 'bridge-loop',
    jars: [
      'org.slf4j:slf4j-api:1.7.36',
      'org.apache.logging.log4j:log4j-api:2.17.2',
      'org.apache.logging.log4j:log4j-slf4j-impl:2.17.2',
      'org.apache.logging.log4j:log4j-to-slf4j:2.17.2',
    ],
    layout: 'directory',
    program: LOG_HELLO,
    jvm: { throws: /LoggingException: log4j-slf4j-impl cannot be present with log4j-to-slf4j/ },
    cure: ['log4j-to-slf4j-2.17.2.jar'],
    exit: 1,
    expect: { 'logging-conflict': ['log4j-to-slf4j'] },
  },
  {
    id: 'xerces-takes-over',
    jars: ['xerces:xercesImpl:2.12.0', 'xml-apis:xml-apis:1.4.01'],
    layout: 'directory',
    program: `
      print("API from " + jarOf(javax.xml.parsers.DocumentBuilderFactory.class));
      var factory = javax.xml.parsers.DocumentBuilderFactory.newInstance();
      try {
        factory.setAttribute(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
      } catch (IllegalArgumentException rejected) {
        print(jarOf(factory.getClass()) + " rejects accessExternalDTD");
      }`,
    jvm: { complains: /API from jdk\s+xercesImpl-2\.12\.0\.jar rejects accessExternalDTD/ },
    exit: 0,
    expect: { 'provider-conflict': ['DocumentBuilderFactory'], 'platform-overlap': ['xml-apis'] },
  },
  {
    id: 'bad-services-file',
    jars: ['net.sf.saxon:Saxon-HE:9.5.0.2'],
    layout: 'ordered',
    program: 'javax.xml.xpath.XPathFactory.newInstance();',
    jvm: { throws: /ServiceConfigurationError: javax\.xml\.xpath\.XPathFactory.*Illegal configuration-file syntax/ },
    exit: 1,
    expect: { 'broken-provider': ['XPathFactory'] },
  },
];
