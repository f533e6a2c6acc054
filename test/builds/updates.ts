/** Builds just after a dependency update that breaks them, each with what jarclash should tell its owner. */

const PROGRAMS = {
  http: 'org.apache.http.impl.client.HttpClients.createDefault().close();',
  json: 'new com.fasterxml.jackson.databind.ObjectMapper().writeValueAsString(java.util.List.of(1));',
  tar: `var tar = new org.apache.commons.compress.archivers.tar.TarArchiveOutputStream(new java.io.ByteArrayOutputStream());
    tar.putArchiveEntry(new org.apache.commons.compress.archivers.tar.TarArchiveEntry("a")); tar.closeArchiveEntry(); tar.close();`,
  boot: 'org.springframework.boot.SpringApplication.run(Main.class).close();',
  log: 'new ch.qos.logback.classic.joran.JoranConfigurator(); org.slf4j.LoggerFactory.getLogger("a").info("b");',
  excel: 'Class.forName("org.apache.poi.xssf.usermodel.XSSFWorkbook").getConstructor().newInstance();',
  junit: `org.junit.platform.launcher.core.LauncherFactory.create().discover(
    org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request().build());`,
};

const main = (program: keyof typeof PROGRAMS) => ({
  'src/main/java/app/Main.java': `package app; public class Main {
    public static void main(String[] args) throws Exception { ${PROGRAMS[program]} } }`,
});

const CLIENT = 'org.apache.httpcomponents:httpclient:4.5.13';
const OLD_CORE = 'org.apache.httpcomponents:httpcore:4.1';
const COMPRESS = 'org.apache.commons:commons-compress:1.27.1';
const DATABIND = 'com.fasterxml.jackson.core:jackson-databind:2.19.2';
const STARTER = 'org.springframework.boot:spring-boot-starter';

function dependencies(...ids: string[]): string {
  const tags = ['groupId', 'artifactId', 'version'];
  const lines = (id: string) => id.split(':').map((part, at) => `    <${tags[at]}>${part}</${tags[at]}>\n`);
  return `<dependencies>\n${ids.map((id) => `  <dependency>\n${lines(id).join('')}  </dependency>\n`).join('')}</dependencies>`;
}

function pom(body: string, { properties = '', boot = '' } = {}) {
  const parent = `<parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${boot}</version><relativePath/></parent>`;
  return {
    'pom.xml': `<project><modelVersion>4.0.0</modelVersion>${boot && parent}
<groupId>com.acme</groupId><artifactId>shop</artifactId><version>1</version>
<properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target>
  ${properties}
</properties>
${body}
</project>`,
  };
}

/** With `boot`, Spring's dependency management imports Spring Boot's BOM of that version. */
function gradle(file: string, body: string, boot?: string) {
  const management = boot ? '; id("io.spring.dependency-management") version "1.1.7"' : '';
  const bom = `dependencyManagement { imports { mavenBom("org.springframework.boot:spring-boot-dependencies:${boot}") } }`;
  return {
    'settings.gradle': "pluginManagement { repositories { mavenCentral() } }\nrootProject.name = 'shop'",
    [file]: `plugins { id("application")${management} }
repositories { mavenCentral() }
application { mainClass = "app.Main" }
${boot ? bom : ''}
${body}
`,
  };
}

const groovy = (body: string, boot?: string) => gradle('build.gradle', body, boot);
const kotlin = (body: string, boot?: string) => gradle('build.gradle.kts', body, boot);
const declared = (...notations: string[]) =>
  `dependencies {\n${notations.map((each) => `  implementation(${each.startsWith('libs.') ? each : `"${each}"`})\n`).join('')}}`;

type Update = [name: string, files: Record<string, string>, advice: RegExp];

export const MAVEN_UPDATES: Update[] = [
  [
    'a managed version that is too old',
    {
      ...main('http'),
      ...pom(`<dependencyManagement>${dependencies(OLD_CORE)}</dependencyManagement>${dependencies(CLIENT)}`),
    },
    /^In pom.xml, change line 10 as follows, to move to httpcore 4.4.13.$/,
  ],
  [
    'a library that needs more than a property gives',
    {
      ...main('tar'),
      ...pom(dependencies(COMPRESS, `org.apache.commons:commons-lang3:\${lang}`), {
        properties: '<lang>3.12.0</lang>',
      }),
    },
    /^In pom.xml, change line 4 as follows, to move to commons-lang3 3.16.0.$/,
  ],
  [
    'a module whose family comes in by another library',
    { ...main('json'), ...pom(dependencies('com.google.http-client:google-http-client-jackson2:1.39.2', DATABIND)) },
    /^In pom.xml, import com.fasterxml.jackson:jackson-bom:2.19.2, ahead of any other BOM.$/,
  ],
  [
    "one module that is ahead of Boot's parent",
    { ...main('json'), ...pom(dependencies(`${STARTER}-json`, DATABIND), { boot: '3.1.12' }) },
    /^In pom.xml, delete line 14, to go back to Spring Boot's jackson-databind 2.15.4.$/,
  ],
  [
    "an overridden property of Boot's parent",
    {
      ...main('boot'),
      ...pom(dependencies(STARTER), { boot: '3.3.4', properties: '<logback.version>1.2.13</logback.version>' }),
    },
    /^In pom.xml, delete line 4, to go back to Spring Boot's logback-c\w+ 1.5.8 and logback-c\w+ 1.5.8.$/,
  ],
  [
    "a library that needs more than Boot's parent manages",
    { ...main('tar'), ...pom(dependencies(STARTER, COMPRESS), { boot: '3.1.12' }) },
    /^In pom.xml, set Spring Boot's property commons-lang3.version, to move to commons-lang3 3.16.0.$/,
  ],
];

export const GRADLE_UPDATES: Update[] = [
  [
    'a forced version, in Groovy',
    {
      ...main('http'),
      ...groovy(`configurations.all { resolutionStrategy.force '${OLD_CORE}' }\n${declared(CLIENT)}`),
    },
    /^In build.gradle, change line 5 as follows, to move to httpcore 4.4.13.$/,
  ],
  [
    "a library that needs more than Spring's plugin manages, in Groovy",
    { ...main('tar'), ...groovy(declared(STARTER, COMPRESS), '3.1.12') },
    /^In build.gradle, set Spring Boot's property commons-lang3.version/,
  ],
  [
    "one module that is ahead of Spring's plugin, in Groovy",
    { ...main('json'), ...groovy(declared(`${STARTER}-json`, DATABIND), '3.1.12') },
    /^In build.gradle, change line 7 as follows, to go back to Spring Boot's jackson-databind 2.15.4.$/,
  ],
  [
    'one module of JUnit, in Groovy',
    {
      ...main('junit'),
      ...groovy(
        declared(
          STARTER,
          'org.junit.jupiter:junit-jupiter-engine:5.12.2',
          'org.junit.platform:junit-platform-launcher',
        ),
        '3.3.4',
      ),
    },
    /to go back to Spring Boot's junit-jupiter-engine 5.10.3.$|property junit-jupiter.version/,
  ],
  [
    "a library that needs more than Spring's plugin manages, in Kotlin",
    { ...main('tar'), ...kotlin(declared(STARTER, COMPRESS), '3.1.12') },
    /^In build.gradle.kts, set Spring Boot's property commons-lang3.version/,
  ],
  [
    "a version set for Spring's plugin, and a bridge beside what it replaces, in Kotlin",
    {
      ...main('http'),
      ...kotlin(
        `dependencyManagement { dependencies { dependency("${OLD_CORE}") } }
        dependencies {\n implementation("${CLIENT}") { }\n implementation("org.slf4j:jcl-over-slf4j:1.7.36") }`,
        '3.3.4',
      ),
    },
    /change line 5 as follows, to move to httpcore 4.4.13.*exclude commons-logging/,
  ],
  [
    'one entry of a catalog',
    {
      ...main('log'),
      ...groovy(declared('libs.logback.core', 'libs.logback.classic')),
      'gradle/libs.versions.toml': `[versions]\nlogback = "1.2.13"\n[libraries]
logback-core = "ch.qos.logback:logback-core:1.5.8"
logback-classic = { module = "ch.qos.logback:logback-classic", version.ref = "logback" }\n`,
    },
    /^In gradle\/libs.versions.toml, change line 2 as follows, to move to logback-classic 1.5.8.$/,
  ],
  [
    'a module whose family comes in by another library, with a catalog',
    {
      ...main('excel'),
      ...groovy(declared('libs.poi', 'libs.jxls')),
      'gradle/libs.versions.toml': '[libraries]\npoi = "org.apache.poi:poi:5.2.5"\njxls = "org.jxls:jxls-poi:2.10.0"\n',
    },
    /add poi-ooxml 5.2.5 to \[libraries].*In build.gradle, require poi-ooxml 5.2.5/,
  ],
];
