// Which names belong, or belonged, to the internals of some vendor's JDK. Libraries use com/sun too. Names have slashes.

function under(root: string, children: string): string[] {
  return children.split(' ').map((child) => `${root}/${child}`);
}

/** OpenJDK's own, and the roots under which Apple, Azul, BEA, IBM and Oracle added to it. */
const INTERNAL_ROOTS = [
  'sun',
  'sunw',
  'jdk',
  'apple',
  'jrockit',
  'openj9',
  'oracle/jrockit',
  'org/jcp/xml/dsig/internal',
  'netscape/javascript',
  ...under('com/sun', 'accessibility awt beans corba/se crypto/provider demo/jvmti deploy image/codec imageio'),
  ...under('com/sun', 'jarsigner java java_cup javadoc jdi jmx jndi management media/sound naming net/httpserver'),
  ...under('com/sun', 'net/ssl nio org/apache org/glassfish org/omg rmi/rmid rowset security servicetag source'),
  ...under('com/sun', 'swing tracing istack/internal tools/internal xml/internal'),
  ...under('com/sun/tools', 'attach classfile corba doclets doclint javac javadoc javah javap jconsole jdeps jdi'),
  ...under('com/apple', 'concurrent eawt eio laf mrj'),
  ...under('com/azul', 'zing zulu'),
  ...under('com/bea', 'jvm'),
  ...under('com/ibm', 'crypto dtfj gpu j9ddr java jit jsse jsse2 jvm jzos lang/management misc net/ssl oti'),
  ...under('com/ibm', 'security tools/attach virtualization/management'),
  ...under('com/oracle', 'jrockit net nio webservices/internal xmlns/internal'),
];
const INTERNAL = new RegExp(`^(?:${INTERNAL_ROOTS.join('|')})/`);

/** Some vendors shipped JavaFX inside the JDK, until Java 11 made it a library. */
const LAST_RELEASE_WITH_JAVAFX = 10;
const JAVAFX = /^(?:javafx|com\/sun\/(?:javafx|glass|prism|scenario|webkit|media\/jfxmedia\w*))\//;

export function isInternalName(className: string, release: number): boolean {
  return INTERNAL.test(className) || (release <= LAST_RELEASE_WITH_JAVAFX && JAVAFX.test(className));
}

/** The contents of lib/tools.jar, jconsole.jar and sa-jdi.jar of JDK 8, none of which `java` puts on a class path. */
const TOOLS_ROOTS = [
  ...under('com/sun', 'codemodel/internal istack/internal/tools jarsigner javadoc jdi source'),
  ...under('com/sun/java/swing', 'action ui'),
  ...under('com/sun/tools', 'attach classfile corba doclets doclint example extcheck hat internal javac javadoc'),
  ...under('com/sun/tools', 'javah javap jconsole jdeps jdi script'),
  ...under('com/sun/xml/internal', 'dtdparser rngom xsom'),
  ...under('sun', 'jvm/hotspot jvmstat rmi/rmic security/tools/jarsigner'),
  ...under('sun/tools', 'asm attach java javac jcmd jconsole jinfo jmap jps jstack jstat jstatd native2ascii'),
  ...under('sun/tools', 'serialver tree util'),
];
const TOOLS = new RegExp(`^(?:${TOOLS_ROOTS.join('|')})/`);

export function isOfToolsJar(className: string): boolean {
  return TOOLS.test(className);
}
