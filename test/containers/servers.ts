import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type AnalyzeOptions, analyze } from '../../src/index.js';
import { askClasses, askWith, type Inquiry } from '../classpath/jvm/ask.js';
import { compile, fetchSet, tempDir } from '../support/index.js';

const SERVERS = {
  tomcat: { program: 'Tomcats', roots: ['org.apache.tomcat.embed:tomcat-embed-core:10.1.60'] },
  tomcat9: { program: 'Tomcats', roots: ['org.apache.tomcat.embed:tomcat-embed-core:9.0.111'] },
  jetty: { program: 'Jetties', roots: ['org.eclipse.jetty:jetty-webapp:9.4.57.v20241219'] },
};

/** Deploys each inquiry's web app in one real server, which opens no port. */
export function askServer<Name extends string>(
  server: keyof typeof SERVERS,
  inquiries: Record<Name, Inquiry>,
): Record<Name, string[]> {
  const { program, roots } = SERVERS[server];
  const folder = fetchSet(server, roots);
  const classPath = [askClasses(), ...readdirSync(folder).map((name) => join(folder, name))];
  const source = readFileSync(new URL(`${program}.java`, import.meta.url), 'utf8');
  const { directory } = compile({ [program]: source }, { classPath });
  const args = ['-cp', [directory, ...classPath].join(delimiter), program, tempDir()];
  const answers = askWith(args, Object.values<Inquiry>(inquiries));
  return Object.fromEntries(Object.keys(inquiries).map((name, index) => [name, answers[index]])) as Record<
    Name,
    string[]
  >;
}

export async function errorRules(options: AnalyzeOptions): Promise<string[]> {
  const { findings } = await analyze(options);
  return findings.flatMap(({ rule, severity }) => (severity === 'error' ? rule : [])).sort();
}

export async function findingsOf(rule: string, options: AnalyzeOptions) {
  return (await analyze(options)).findings.filter((finding) => finding.rule === rule);
}
