import type { Case } from './case.js';

/** No class is there twice, but one jar is too old or too new for another. */
export const linkageCases: Case[] = [
  {
    id: 'jackson-out-of-step',
    jars: [
      'com.fasterxml.jackson.core:jackson-databind:2.22.3',
      'com.fasterxml.jackson.core:jackson-core:2.17.2',
      'com.fasterxml.jackson.core:jackson-annotations:2.17.2',
    ],
    layout: 'directory',
    program: 'new com.fasterxml.jackson.databind.ObjectMapper();',
    // The missing annotation stops every mapper, before the call of JacksonInject.Value.getOptional can fail.
    jvm: { throws: /NoClassDefFoundError: .*JsonSerializeAs/ },
    exit: 1,
    expect: {
      'missing-class': ['JsonSerializeAs'],
      'missing-member': ['getOptional'],
      'version-skew': ['jackson-databind', 'jackson-core'],
    },
  },
  {
    id: 'commons-io-too-old',
    jars: ['org.apache.poi:poi:5.4.1', 'commons-io:commons-io:2.15.1'],
    layout: 'directory',
    program: 'org.apache.poi.util.IOUtils.peekFirstNBytes(new java.io.ByteArrayInputStream(new byte[8]), 4);',
    programJars: ['org.apache.logging.log4j:log4j-api:2.17.2'],
    jvm: { throws: /NoSuchMethodError: .*BoundedInputStream\.builder/ },
    exit: 1,
    expect: { 'missing-member': ['BoundedInputStream', 'commons-io-2.15.1'] },
  },
  {
    id: 'lang3-too-old',
    jars: ['org.apache.commons:commons-text:1.12.0', 'org.apache.commons:commons-lang3:3.7'],
    layout: 'directory',
    program: `org.apache.commons.text.lookup.StringLookupFactory.INSTANCE.fileStringLookup().lookup("UTF-8:absent");`,
    jvm: { throws: /NoSuchMethodError: .*StringUtils\.substringAfter\(java\.lang\.String, int\)/ },
    exit: 1,
    expect: { 'missing-member': ['substringAfter'] },
  },
  {
    id: 'okio-too-old',
    jars: [
      'com.squareup.okhttp3:okhttp:4.8.0',
      'com.squareup.okio:okio:1.14.0',
      'org.jetbrains.kotlin:kotlin-stdlib:1.3.72',
    ],
    layout: 'directory',
    program: 'new okhttp3.OkHttpClient();',
    jvm: { throws: /NoSuchFieldError: Companion\s+at okhttp3\S+<clinit>/ },
    exit: 1,
    expect: { 'missing-member': ['Companion', 'okio-1.14.0'] },
  },
  {
    id: 'gax-abstract-method',
    jars: ['com.google.api:gax:1.48.0', 'com.google.api:gax-grpc:1.38.0'],
    layout: 'directory',
    program: `
      com.google.api.gax.rpc.TransportChannelProvider provider =
          com.google.api.gax.grpc.InstantiatingGrpcChannelProvider.newBuilder().build();
      provider.needsCredentials();`,
    programJars: ['io.grpc:grpc-core:1.17.0'],
    jvm: { throws: /AbstractMethodError: .*InstantiatingGrpcChannelProvider.*needsCredentials/ },
    exit: 1,
    expect: { 'incompatible-class': ['needsCredentials'] },
  },
  {
    id: 'stopwatch-hidden',
    jars: ['org.apache.hbase:hbase-client:1.1.1', 'com.google.guava:guava:18.0'],
    layout: 'directory',
    program: 'new org.apache.hadoop.hbase.zookeeper.MetaTableLocator().waitMetaRegionLocation(null);',
    programJars: [
      'org.apache.hbase:hbase-common:1.1.1',
      'org.apache.hbase:hbase-protocol:1.1.1',
      'org.apache.hadoop:hadoop-common:3.2.1',
      'org.apache.zookeeper:zookeeper:3.4.6',
      'com.google.protobuf:protobuf-java:2.5.0',
      'commons-logging:commons-logging:1.2',
    ],
    jvm: { throws: /IllegalAccessError: .*MetaTableLocator.*Stopwatch\.<init>/ },
    exit: 1,
    expect: { 'incompatible-class': ['Stopwatch'] },
  },
  {
    id: 'overrides-final',
    jars: ['io.protostuff:protostuff-json:1.6.0', 'com.fasterxml.jackson.core:jackson-core:2.10.0'],
    layout: 'directory',
    program: `load("io.protostuff.JsonIOUtil$Factory");`,
    jvm: { throws: /JsonIOUtil\$Factory overrides final method .*get(Parser|Generator)Features/ },
    exit: 1,
    expect: { 'incompatible-class': ['getGeneratorFeatures', 'getParserFeatures'] },
  },
  {
    id: 'unrelated-catch',
    jars: ['io.grpc:grpc-core:1.17.0', 'com.google.guava:guava:20.0'],
    layout: 'directory',
    program: `
      call("io.grpc.internal.DnsNameResolver", "maybeChooseServiceConfig",
          java.util.Map.of("percentage", 1.0), new java.util.Random(), "host");`,
    jvm: { throws: /NoSuchMethodError: .*Verify\.verify/ },
    exit: 1,
    expect: { 'missing-member': ['Verify'] },
  },
  {
    id: 'scala-suffix',
    jars: ['org.scala-lang.modules:scala-xml_2.13:2.1.0', 'org.scala-lang:scala-library:2.12.15'],
    layout: 'directory',
    program: `call("scala.xml.XML", "loadString", "<a/>");`,
    jvm: { throws: /NoClassDefFoundError: scala\// },
    exit: 1,
    expect: { 'version-skew': ['scala-xml_2.13'] },
  },
];
