// Which resources matter when two jars have them. The names are those of build tools, OSGi, Typesafe Config, Log4j,
// Commons Logging, Struts, JNDI and JUnit.

/** Files that describe their own jar, and files of which a reader takes every copy. */
export const QUIET = [
  /(^|\/)[^/]*(licen[cs]e|notice|readme|copying|copyright|changelog|(?<![a-z])changes|authors|dependencies|disclaimer|third.?party|release.?notes)[^/]*(\/|$)/i,
  /\.(class|java|scala|kt|html?|md|kotlin_\w+|SF|RSA|DSA|EC|proto|pro)$|(^|\/)\.[^/]+$/,
  /^META-INF\/(?!resources\/|persistence\.xml$|validation\.xml$|orm\.xml$)/i,
  /^(OSGI-(INF|OPT)|about_files|WEB-INF)\//,
  /^(reference(-overrides)?\.conf|version\.conf|rootdoc\.txt|about\.\w+|plugin\.(xml|properties)|(bundle|module|library|project|pom)\.properties)$/,
  /(^|[/._-])(git|build|version|info)\.properties$/i,
  /^(log4j2\.(component|StatusLogger)\.properties|commons-logging\.properties|struts-plugin\.xml|mime\.types|jndi\.properties|junit-platform\.properties)$/,
];
/** Where a library looks for its settings. */
export const CONFIGURATION = /^([^/]+|(config|META-INF)\/[^/]+)\.(xml|properties|ya?ml|conf|json|groovy|toml|ini|cfg)$/;

/** What is read from every jar, unasked, by the Servlet, Pages, Faces and Persistence specifications and by Spring. */
export const FOUND_BY_SCANNING =
  /^META-INF\/(resources\/.+|.+\.tld|web-fragment\.xml|faces-config\.xml|persistence\.xml|spring\.(factories|handlers|schemas)|spring\/.+\.imports)$/;

/** What build tools, jarsigner and OSGi write about the jar itself, and is of no use without it. */
export const ABOUT_THE_JAR =
  /^META-INF\/(MANIFEST\.MF|INDEX\.LIST|maven\/.*)$|^(META-INF\/)?(LICEN[CS]E|NOTICE|README|DEPENDENCIES)[^/]*$|(module|package)-info\.class$/i;

/** Kotlin's "Setting up multiplatform library publication": the root artifact has only metadata, and this one the classes. */
export const MULTIPLATFORM = { marker: 'META-INF/kotlin-project-structure-metadata.json', jvmSuffix: '-jvm' };
