/** Modules that are released together, and tested only with their own release. */
export interface Family {
  name: string;
  artifacts: RegExp;
  /** Tells members from namesakes, since many jars do not say their group. */
  packages: RegExp;
  /** Modules with a version line of their own. */
  except?: RegExp;
  /** Modules that may be newer than the rest. */
  mayLead?: RegExp;
  /** A module whose releases have no patch number, from this version on. */
  withoutPatch?: { artifact: string; since: string };
  /** Its modules call one another's internals, so even patch releases do not mix. */
  needsSamePatch?: boolean;
  /** The bill of materials that aligns it, as `group:artifact`. */
  bom?: string;
}

/** Each row is from the project's bill of materials, or else from the modules of its own build. */
export const FAMILIES: readonly Family[] = [
  {
    name: 'Jackson',
    artifacts: /^jackson-(core|databind|annotations|(dataformat|datatype|module|jaxrs|jakarta|jr)-.*)$/,
    packages: /^com\/fasterxml\/jackson\//,
    except: /hibernate|^jackson-module-scala_2\.1[01]$/,
    mayLead: /^jackson-annotations$/,
    withoutPatch: { artifact: 'jackson-annotations', since: '2.20' },
    bom: 'com.fasterxml.jackson:jackson-bom',
  },
  { name: 'Jackson 3', artifacts: /^jackson-/, packages: /^tools\/jackson\//, bom: 'tools.jackson:jackson-bom' },
  {
    name: 'Netty',
    artifacts: /^netty-(all|buffer|codec|common|handler|resolver|transport)/,
    packages: /^io\/netty\/(?!incubator|contrib)/,
    needsSamePatch: true,
    bom: 'io.netty:netty-bom',
  },
  {
    name: 'Spring Framework',
    artifacts:
      /^spring-(aop|aspects|beans|context(-support|-indexer)?|core(-test)?|expression|instrument|jcl|jdbc|jms|messaging|orm|oxm|r2dbc|test|tx|web|webflux|webmvc|websocket)$/,
    packages: /^org\/(springframework|apache\/commons\/logging)/,
    bom: 'org.springframework:spring-framework-bom',
  },
  {
    name: 'Spring Boot',
    artifacts: /^spring-boot($|-)/,
    packages: /^org\/springframework\/boot($|\/)/,
    except: /thin/,
    bom: 'org.springframework.boot:spring-boot-dependencies',
  },
  {
    name: 'Spring Security',
    artifacts:
      /^spring-security-(acl|config|core|crypto|data|ldap|messaging|taglibs|test|web|oauth2-(client|core|jose|resource-server))$/,
    packages: /^org\/springframework\/security\//,
    bom: 'org.springframework.security:spring-security-bom',
  },
  {
    name: 'Log4j',
    artifacts: /^log4j-/,
    packages: /^org\/apache\/(logging\/|log4j\/bridge)/,
    except: /kotlin|scala|audit|transform|changelog/,
    mayLead: /^log4j-api$/,
    bom: 'org.apache.logging.log4j:log4j-bom',
  },
  { name: 'Logback', artifacts: /^logback-(core|classic)$/, packages: /^ch\/qos\/logback\//, needsSamePatch: true },
  {
    name: 'Jetty',
    artifacts: /^(jetty|websocket|http2|http3)-/,
    packages: /^org\/eclipse\/jetty\//,
    except: /reactive|toolchain|setuid|^jetty-alpn-api$/,
    bom: 'org.eclipse.jetty:jetty-bom',
  },
  { name: 'Tomcat', artifacts: /^tomcat-embed-(core|websocket|jasper)$/, packages: /^org\/apache\// },
  {
    name: 'gRPC',
    artifacts:
      /^grpc-(api|core|netty|netty-shaded|okhttp|protobuf|protobuf-lite|stub|util|services|inprocess|auth|alts|xds)$/,
    packages: /^io\/grpc($|\/)/,
    bom: 'io.grpc:grpc-bom',
  },
  {
    name: 'ASM',
    artifacts: /^asm(-(tree|commons|util|analysis))?$/,
    packages: /^org\/objectweb\/asm/,
    bom: 'org.ow2.asm:asm-bom',
  },
  {
    name: 'Jersey',
    artifacts: /^jersey-/,
    packages: /^org\/glassfish\/jersey\//,
    bom: 'org.glassfish.jersey:jersey-bom',
  },
  { name: 'Lucene', artifacts: /^lucene-/, packages: /^org\/apache\/lucene\// },
  {
    name: 'Apache POI',
    artifacts: /^poi(-(ooxml|scratchpad|excelant))?$/,
    packages: /^org\/apache\/poi\//,
    needsSamePatch: true,
  },
  { name: 'Bouncy Castle', artifacts: /^bc(prov|pkix|util|mail|pg|tls)-jdk/, packages: /^org\/bouncycastle\// },
  {
    name: 'Scala',
    artifacts: /^scala-(library|reflect|compiler)$/,
    packages: /^scala($|\/)/,
    mayLead: /^scala-library$/,
  },
];
