import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  compileAll,
  compileFiles,
  type Files,
  type JarSpec,
  java,
  manifestText,
  outputOf,
  readFiles,
  runJdkTool,
  tempDir,
} from '../../support/index.js';

/** A jar for javac and the jar tool to build. */
export interface JarSource {
  /** Each as its qualified name, or as its declaration: `abstract class a.B extends a.A { B() {} }`. */
  classes?: string[];
  /** Declarations that it is compiled against, and does not hold. */
  against?: string[];
  /** The text of module-info.java. */
  module?: string;
  release?: number;
  manifest?: Record<string, string>;
  sections?: JarSpec['sections'];
  files?: Files;
}

function sourcesOf(declarations: string[]): Record<string, string> {
  const sources = declarations.map((text) => {
    const [, kind = 'class', name, rest] = /^(?:(.*?(?:class|interface)) )?([\w.]+)(.*)$/s.exec(text) ?? [];
    const dot = name.lastIndexOf('.');
    const header = dot < 0 ? '' : `package ${name.slice(0, dot)};`;
    return [name, `${header} public ${kind} ${name.slice(dot + 1)} ${rest} ${rest.endsWith('}') ? '' : '{}'}`];
  });
  return Object.fromEntries(sources);
}

function compiled(sources: JarSource[]): Files[] {
  const classes = sources.map((): Files => ({}));
  for (const jdk of [17, 25]) {
    const units = sources.flatMap(({ classes = [], against = [], module, release = 17 }, index) => {
      if (classes.length === 0 || release > 17 !== jdk > 17) return [];
      const own = { ...sourcesOf(classes), ...(module && { 'module-info.java': module }) };
      return [
        ...(against.length > 0 ? [[`api${index}`, { sources: sourcesOf(against), release }]] : []),
        [`own${index}`, { sources: own, release, uses: against.length > 0 ? [`api${index}`] : [] }],
      ];
    });
    const results = compileAll(Object.fromEntries(units), jdk);
    for (const index of sources.keys()) classes[index] = results[`own${index}`]?.files ?? classes[index];
  }
  return classes;
}

export function buildJars(sources: JarSource[]): Buffer[] {
  if (sources.length === 0) return [];
  const classes = compiled(sources);
  const folders = sources.map(({ manifest, sections, files }, index) => {
    const content = Object.entries({ ...classes[index], ...files }).map(([name, data]) => [`content/${name}`, data]);
    return tempDir({ manifest: manifestText(manifest, sections), 'content/': '', ...Object.fromEntries(content) });
  });
  const input = folders
    .map((folder) => ['cfm', join(folder, 'out.jar'), join(folder, 'manifest'), '-C', join(folder, 'content'), '.'])
    .map((args) => args.join('\t'))
    .join('\n');
  outputOf(java(['-cp', compileFiles(new URL('Pack.java', import.meta.url)), 'Pack'], { input }));
  return folders.map((folder) => readFileSync(join(folder, 'out.jar')));
}

const STORE = ['-storepass', 'test-only'];

/** Makes a key, and returns what signs a jar with it and gives back its entries. Every key has the same subject. */
export function newSigner(): (jar: Buffer, ...options: string[]) => Record<string, Buffer> {
  const keystore = ['-keystore', join(tempDir(), 'keys'), ...STORE];
  outputOf(runJdkTool('keytool', ['-genkeypair', '-keyalg', 'RSA', '-alias', 's', '-dname', 'CN=Test', ...keystore]));
  return (jar, ...options) => {
    const signed = join(tempDir({ 'signed.jar': jar }), 'signed.jar');
    outputOf(runJdkTool('jarsigner', [...keystore, ...options, signed, 's']));
    const cwd = tempDir();
    outputOf(runJdkTool('jar', ['xf', signed], { cwd }));
    return readFiles(cwd);
  };
}
