// How something outside an application comes to use a jar that no class and no settings file names.

/** By the names of its files. From the Servlet, Pages, Faces, Persistence and CDI specifications, Spring and Log4j. */
export const STARTED_BY_FILES: readonly (readonly [files: RegExp, reason: string])[] = [
  [/^META-INF\/.*\.(tld|taglib\.xml)$/, 'it is a tag library'],
  [/^META-INF\/resources\//, 'it has web resources'],
  [/^META-INF\/(web-fragment|faces-config|persistence|beans|ejb-jar|ra)\.xml$/, 'a container reads its descriptor'],
  [/^META-INF\/spring[./]/, 'Spring reads its files'],
  [/Log4j2Plugins\.dat$/, 'it has plugins for Log4j'],
  [/\.(so|dll|dylib|jnilib)$/, 'it has a native library'],
];

/** What build tools leave in META-INF, and no framework reads. Services are judged one by one. */
export const INERT =
  /^META-INF\/(MANIFEST\.MF$|INDEX\.LIST$|services\/[^/]+$|(maven|native-image|proguard|versions|licenses?|com\.android\.tools)\/)|\.(SF|RSA|DSA|EC|kotlin_module|txt|md|html?|class|pro)$|(^|\/)[^/]*(LICEN[CS]E|NOTICE|README|COPYRIGHT|DEPENDENCIES|CHANGES|AL2\.0|LGPL)[^/]*$/i;

/** The JAR specification's attributes for java.lang.instrument. */
export const AGENT_ATTRIBUTES = ['Premain-Class', 'Agent-Class', 'Launcher-Agent-Class'];
export const JDBC_DRIVER = 'java/sql/Driver';

/** Files that may name a class. Under META-INF, many have no extension. */
export const SETTINGS_FILE =
  /\.(xml|properties|ya?ml|conf|config|json|cfg|ini|toml|handlers|factories|imports|tld|groovy|vm|ftl|xsl|xslt|jsp|sql)$|^META-INF\/(?!maven\/|MANIFEST|INDEX\.LIST)/;
