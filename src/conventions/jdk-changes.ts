// What later releases of Java took away from code that works on earlier ones. Class names have slashes.

export interface DroppedApi {
  name: string;
  packages: RegExp;
  /** The API and then an implementation, in the last releases that have these packages. */
  add: readonly string[];
}

/** JEP 320 and JEP 372, and the projects that JEP 320 names as their homes. */
export const DROPPED_APIS: readonly DroppedApi[] = [
  {
    name: 'JAXB',
    packages: /^javax\/xml\/bind\//,
    add: ['jakarta.xml.bind:jakarta.xml.bind-api:2.3.3', 'org.glassfish.jaxb:jaxb-runtime:2.3.9'],
  },
  {
    name: 'JAX-WS',
    packages: /^javax\/(xml\/ws|jws)\//,
    add: ['jakarta.xml.ws:jakarta.xml.ws-api:2.3.3', 'com.sun.xml.ws:jaxws-rt:2.3.7'],
  },
  {
    name: 'SAAJ',
    packages: /^javax\/xml\/soap\//,
    add: ['jakarta.xml.soap:jakarta.xml.soap-api:1.4.2', 'com.sun.xml.messaging.saaj:saaj-impl:1.5.3'],
  },
  { name: 'Activation', packages: /^javax\/activation\//, add: ['com.sun.activation:jakarta.activation:1.2.2'] },
  {
    name: 'Common annotations',
    packages: /^javax\/annotation\/(Generated|PostConstruct|PreDestroy|Resource)/,
    add: ['jakarta.annotation:jakarta.annotation-api:1.3.5'],
  },
  { name: 'JTA', packages: /^javax\/transaction\/[^/]+$/, add: ['jakarta.transaction:jakarta.transaction-api:1.3.3'] },
  {
    name: 'CORBA',
    packages: /^(org\/omg|javax\/(rmi\/(CORBA|PortableRemoteObject)|activity))(\/|$)/,
    add: ['org.glassfish.corba:glassfish-corba-omgapi:4.2.5', 'org.glassfish.corba:glassfish-corba-orb:4.2.5'],
  },
  { name: 'Nashorn', packages: /^jdk\/nashorn\//, add: ['org.openjdk.nashorn:nashorn-core:15.4'] },
];

/** Common Annotations 1.3. The JVM drops an annotation whose class is absent, and a container then skips what it marks. */
export const LIFECYCLE_ANNOTATIONS = ['PostConstruct', 'PreDestroy', 'Resource'].map(
  (name) => `javax/annotation/${name}`,
);

/** Javadoc of NashornScriptEngineFactory: what ScriptEngineManager finds it by. JEP 372 took it out. */
export const NASHORN = {
  names: /^(nashorn|js|javascript|ecmascript|(application|text)\/(java|ecma)script)$/i,
  factory: 'jdk/nashorn/api/scripting/NashornScriptEngineFactory',
  service: 'javax.script.ScriptEngineFactory',
  lastRelease: 14,
};

export interface UnsupportedCall {
  owner: string;
  member: string;
  since: number;
  /** Up to this release, -Djava.security.manager=allow lets it work. */
  allowedUpTo?: number;
}

/** They link, and throw UnsupportedOperationException. From their Javadoc, JEP 411 and JEP 486. */
export const UNSUPPORTED_CALLS: readonly UnsupportedCall[] = [
  ...['stop', 'suspend', 'resume'].map((name) => ({ owner: 'java/lang/Thread', member: `${name}.()V`, since: 20 })),
  ...['stop', 'suspend', 'resume'].map((name) => ({
    owner: 'java/lang/ThreadGroup',
    member: `${name}.()V`,
    since: 19,
  })),
  { owner: 'java/lang/Thread', member: 'countStackFrames.()I', since: 14 },
  {
    owner: 'java/lang/System',
    member: 'setSecurityManager.(Ljava/lang/SecurityManager;)V',
    since: 18,
    allowedUpTo: 23,
  },
  { owner: 'java/security/Policy', member: 'setPolicy.(Ljava/security/Policy;)V', since: 24 },
  {
    owner: 'javax/security/auth/Subject',
    member: 'getSubject.(Ljava/security/AccessControlContext;)Ljavax/security/auth/Subject;',
    since: 23,
    allowedUpTo: 23,
  },
];
export const ALLOW_SECURITY_MANAGER = '-Djava.security.manager=allow';

/** JEP 261: the system class loader is no URLClassLoader any more. */
export const FIRST_MODULAR_RELEASE = 9;
/** JEP 396. JEP 260 leaves the packages of this module open. */
export const FIRST_ENCAPSULATED_RELEASE = 16;
export const OPEN_MODULE = 'jdk.unsupported';

/** JDK-8210522: from Java 12 on reflection finds no field of these, and no flag brings one back. */
export const HIDES_FIELDS = [
  'ClassLoader',
  'reflect/AccessibleObject',
  'reflect/Constructor',
  'reflect/Field',
  'reflect/Method',
].map((name) => `java/lang/${name}`);

/** ASM's, under whatever package it was relocated to. Its constructor compares this method's result with the last version that it reads. */
export const CLASS_READER = { name: 'ClassReader', readsVersion: 'readShort.(I)S' };

/** By the start of `class` or `class.member`, with dots. From what jdeps --jdk-internals suggests, and the Javadoc of what was deprecated. */
export const REPLACEMENTS: readonly (readonly [start: string, replacement: string])[] = [
  ['sun.misc.BASE64', 'java.util.Base64'],
  ['com.sun.org.apache.xerces.internal.impl.dv.util.Base64', 'java.util.Base64'],
  ['com.sun.org.apache.xml.internal.security.utils.Base64', 'java.util.Base64'],
  ['com.sun.org.apache.xml.internal.security', 'javax.xml.crypto'],
  ['com.sun.org.apache.xml.internal.resolver', 'javax.xml.catalog'],
  ['com.sun.org.apache.', 'the factories of javax.xml'],
  ['com.sun.image.codec', 'javax.imageio'],
  ['com.sun.net.ssl', 'javax.net.ssl'],
  ['com.sun.rowset', 'javax.sql.rowset.RowSetProvider'],
  ['com.sun.crypto.provider.SunJCE', 'java.security.Security.getProvider'],
  ['com.sun.tools.javac', 'javax.tools and javax.lang.model'],
  ['jdk.nashorn.', 'the same class under org.openjdk.nashorn'],
  ['sun.misc.Cleaner', 'java.lang.ref.Cleaner'],
  ['sun.misc.Service', 'java.util.ServiceLoader'],
  ['sun.reflect.Reflection', 'java.lang.StackWalker'],
  ['sun.security.action', 'System.getProperty'],
  ['sun.security.provider.Sun', 'java.security.Security.getProvider'],
  ['sun.security.util.HostnameChecker', 'SSLParameters.setEndpointIdentificationAlgorithm'],
  ['sun.security.x509.X500Name', 'javax.security.auth.x500.X500Principal'],
  ['sun.security.krb5', 'com.sun.security.jgss'],
  ['sun.tools.jar', 'java.util.jar'],
  ['java.lang.ClassLoader.defineClass', 'MethodHandles.Lookup.defineClass'],
  ['java.lang.reflect.Field.modifiers', 'a field that is not final'],
  ['java.lang.Thread.countStackFrames', 'java.lang.StackWalker'],
  ['java.lang.Thread.', 'Thread.interrupt, with a flag that the thread checks'],
  ['java.lang.ThreadGroup.', 'ThreadGroup.interrupt'],
  ['java.lang.Runtime.runFinalizersOnExit', 'Runtime.addShutdownHook'],
  ['java.net.URLClassLoader', 'a URLClassLoader of your own, or the property java.class.path'],
  ['java.security.acl', 'java.security.Policy'],
  ['javax.security.auth.Subject.getSubject', 'Subject.current'],
];

export interface RefusedOption {
  option: RegExp;
  since: number;
  advice: string;
}

const USE_XLOG = 'Use -Xlog:gc* in its place.';

/** Each `since` is the first of Java 11, 17, 21 and 25 that does not start with it. From the manual of `java`, "Removed Java Options". */
export const REFUSED_OPTIONS: readonly RefusedOption[] = [
  {
    option:
      /^-XX:[+-](PrintGC(Date|Time)Stamps|PrintGCApplication(Stopped|Concurrent)Time|PrintGCCause|PrintHeapAtGC|PrintTenuringDistribution|PrintAdaptiveSizePolicy|PrintReferenceGC|UseGCLogFileRotation)$|^-XX:(NumberOfGCLogFiles|GCLogFileSize)=/,
    since: 11,
    advice: USE_XLOG,
  },
  {
    option:
      /^(-XX:[+-](UseParNewGC|CMSIncrementalMode|UseCMSCompactAtFullCollection|UseFastAccessorMethods|UseCGroupMemoryLimitForHeap)|-Xincgc|-d(32|64))$/,
    since: 11,
    advice: 'Drop it.',
  },
  { option: /^-Xbootclasspath(\/p)?:/, since: 11, advice: 'Use --patch-module.' },
  { option: /^-Djava\.(ext|endorsed)\.dirs=./, since: 11, advice: 'Put those jars on the class path.' },
  {
    option: /^--add-modules=.*\bjava\.(se\.ee|xml\.(bind|ws)|activation|corba|transaction)(?![\w.]*\.xa)\b/,
    since: 11,
    advice: 'Add the API as a library.',
  },
  { option: /^-XX:(Max)?PermSize=/, since: 17, advice: 'Drop it, or set -XX:MaxMetaspaceSize.' },
  {
    option: /^-XX:[+-]?(UseConcMarkSweepGC|UseCMSInitiatingOccupancyOnly|CMS\w+)(=|$)/,
    since: 17,
    advice: 'Drop it: G1 is the default collector.',
  },
  { option: /^-XX:[+-](AggressiveOpts|UseParallelOldGC)$/, since: 17, advice: 'Drop it.' },
  { option: /^-XX:[+-]UseBiasedLocking$/, since: 21, advice: 'Drop it.' },
  { option: /^-XX:(Max|Min|Initial)RAMFraction=/, since: 25, advice: 'Use the option that ends in RAMPercentage.' },
  {
    option: /^-Djava\.security\.manager(=(?!disallow$).*)?$/,
    since: 24,
    advice: 'Drop it: there is no security manager any more.',
  },
];
export const IGNORE_UNKNOWN_OPTIONS = '-XX:+IgnoreUnrecognizedVMOptions';

/** The packages that Jakarta EE 9 renamed, less those that the JDK keeps. From its platform specification, 1.1. */
export const JAVAX_EE =
  /^javax\/(activation|annotation(?=\/(Generated|ManagedBean|PostConstruct|PreDestroy|Priority|Resources?$|security|sql))|batch|decorator|ejb|el|enterprise|faces|inject|interceptor|jms|json|jws|mail|persistence|resource|security\/(auth\/message|enterprise|jacc)|servlet|transaction(?!\/xa)|validation|websocket|ws\/rs|xml\/(bind|soap|ws))(?=\/)/;
