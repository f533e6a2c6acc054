import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { jarsIn } from '../../scripts/lib/maven.js';
import { analyze } from '../../src/index.js';
import { referencesIn, runMains } from '../linkage/run-mains.js';
import { sourcesOf } from '../linkage/scenarios/scenario.js';
import { compileAll, describeWith, fetchSet, jar, tempDir, under } from '../support/index.js';

/** Its starter was compiled against a `lib` that had `Lib.gone()`, and against `opt`, which is absent. */
interface BootApp {
  name: string;
  crashes: boolean;
  /** Default: 3. */
  boot?: 2 | 3;
  /** The class `mid.Part` of the starter, and the file that lists it. Default: an auto-configuration that is imported. */
  part?: string;
  listedIn?: Record<string, string>;
  /** Elements of `@SpringBootApplication`. */
  elements?: string;
  files?: Record<string, string>;
}

const RELEASES = { 2: '2.7.18', 3: '3.4.2' };
const IMPORTS =
  'import lib.*; import opt.*; import org.springframework.boot.autoconfigure.*; import org.springframework.boot.autoconfigure.condition.*; import org.springframework.context.*; import org.springframework.context.annotation.*;';
const configuration = (annotations: string, body = ''): string =>
  `@Configuration ${annotations} public class Part { ${body} }`;
const BROKEN = configuration('', '@Bean String name() { Lib.gone(); return ""; }');
const IMPORTED = { 'META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports': 'mid.Part\n' };
const inFactories = (key: string, name = 'mid.Part') => ({ 'META-INF/spring.factories': `${key}=${name}\n` });
const IN_FACTORIES = inFactories('org.springframework.boot.autoconfigure.EnableAutoConfiguration');
const NESTED =
  'public class Part { public static class Init implements ApplicationContextInitializer<ConfigurableApplicationContext> { public void initialize(ConfigurableApplicationContext c) { Lib.gone(); } } }';

// biome-ignore format: a table, one application a line
const apps: BootApp[] = [
  { name: 'an imported auto-configuration', crashes: true },
  { name: 'one in spring.factories, on Boot 3', crashes: false, listedIn: IN_FACTORIES },
  { name: 'one in spring.factories, on Boot 2', crashes: true, listedIn: IN_FACTORIES, boot: 2 },
  { name: 'one that is excluded', crashes: false, elements: 'exclude = mid.Part.class' },
  { name: 'one that is excluded by name', crashes: false, elements: 'excludeName = "mid.Part"' },
  { name: 'one that a property excludes', crashes: false, files: { 'application.properties': 'spring.autoconfigure.exclude=a.Other,\\\n  mid.Part\nx.y=z\n' } },
  { name: 'one that YAML excludes', crashes: false, files: { 'application.yml': 'spring:\n  autoconfigure:\n    exclude:\n      - a.Other\n      - mid.Part\n' } },
  { name: 'one that YAML excludes for another profile', crashes: true, files: { 'application.yml': 'a: b\n---\nspring.config.activate.on-profile: cloud\nspring.autoconfigure.exclude: mid.Part\n' } },
  { name: 'one whose constructor needs an absent library', crashes: true, part: configuration('', 'public Part() { Opt.use(); }') },
  { name: 'the same, behind a property', crashes: false, part: configuration('@ConditionalOnProperty("unset")', 'public Part() { Opt.use(); }') },
  { name: 'an absent class in an annotation', crashes: true, part: configuration('@AutoConfigureAfter(Opt.class)') },
  { name: 'the same, on Boot 2', crashes: true, part: configuration('@AutoConfigureAfter(Opt.class)'), boot: 2 },
  { name: 'the same, behind a test for it', crashes: false, part: configuration('@ConditionalOnClass(Opt.class) @AutoConfigureAfter(Opt.class)') },
  { name: 'a factory that is nested, and listed with a dot', crashes: true, part: NESTED, listedIn: inFactories('org.springframework.context.ApplicationContextInitializer', 'mid.Part.Init') },
];

function classPaths(): string[][] {
  const jarsOf = ({ boot = 3 }: BootApp): string[] =>
    jarsIn(fetchSet(`boot-core-${boot}`, [`org.springframework.boot:spring-boot-starter:${RELEASES[boot]}`]));
  const main = (elements = ''): string => `@SpringBootApplication(${elements}) public class Main {
    public static void main(String[] args) {
      Thread.currentThread().setContextClassLoader(Main.class.getClassLoader());
      org.springframework.boot.SpringApplication.run(Main.class, "--spring.main.banner-mode=off", "--logging.level.root=off", "--spring.main.register-shutdown-hook=false").close();
    } }`;
  const built = {
    ...sourcesOf('lib', ['public class Lib { public static void gone() {} }']),
    ...sourcesOf('opt', ['public class Opt { public static void use() {} }']),
  };
  const units = apps.flatMap((app) => {
    const { name, part = BROKEN, elements } = app;
    const classPath = jarsOf(app);
    return [
      [`${name} mid`, { sources: { 'mid.Part': `package mid; ${IMPORTS} ${part}` }, uses: ['built'], classPath }],
      [
        `${name} app`,
        {
          sources: { 'app.Main': `package app; ${IMPORTS} ${main(elements)}` },
          uses: ['built', `${name} mid`],
          classPath,
        },
      ],
    ];
  });
  const compiled = compileAll<string>({ built: { sources: built }, ...Object.fromEntries(units) });
  return apps.map((app) => {
    const cwd = tempDir({
      ...under('classes', { ...compiled[`${app.name} app`].files, ...app.files }),
      'mid.jar': jar({ files: { ...compiled[`${app.name} mid`].files, ...(app.listedIn ?? IMPORTED) } }),
      'lib.jar': jar({ classes: ['lib.Lib'] }),
    });
    return [...['classes', 'mid.jar', 'lib.jar'].map((each) => join(cwd, each)), ...jarsOf(app)];
  });
}

describeWith(['jdk17', 'maven'], 'the audit fails just the Spring Boot applications that die at start', () => {
  let paths: string[][];
  let traces: string[];
  beforeAll(() => {
    paths = classPaths();
    traces = runMains(paths);
  });

  it.each(apps.map((app, index) => ({ ...app, index })))('$name', async ({ crashes, index }) => {
    expect(traces[index].trim()).toMatch(crashes ? /(Error|ClassNotFoundException): .*(Lib\.gone|opt.Opt)/ : /^$/);
    const { passed, findings } = await analyze({ inputs: paths[index], java: 17 });
    const references = referencesIn(findings).filter(({ from }) => from.startsWith('mid.'));
    expect(passed, JSON.stringify(references)).toBe(!crashes);
  });
});
