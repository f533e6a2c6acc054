import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { foldersFrom } from '../discover/build-module.js';
import type { DiskPath } from '../discover/location.js';
import { packageFile } from '../support/package-file.js';
import { type DescribedModule, readDescription } from './description.js';
import { runTool, type Tool } from './run-tool.js';

const GRADLE: Tool = { label: 'Gradle', command: 'gradle', wrappers: ['gradlew', 'gradlew.bat'] };

/** Gives every project the task, so that one without Java is no failure. */
const INIT_SCRIPT = `def scratch = new File(System.getProperty('jarclash.scratch') ?: startParameter.systemPropertiesArgs['jarclash.scratch'])
new File(scratch, 'ran').text = ''
allprojects { project ->
  project.apply from: new File(scratch, 'describe.gradle')
  project.tasks.maybeCreate('jarclashList').doLast {
    if (!project.plugins.hasPlugin('java')) return
    def name = URLEncoder.encode(project.path, 'UTF-8') + '.json'
    new File(scratch, name).setText(project.jarclashDescription.apply('runtime'), 'UTF-8')
  }
}
`;

/** The Java projects in a folder and below it. Nothing is compiled. */
export async function askGradle(folder: DiskPath, scratch: DiskPath, signal?: AbortSignal): Promise<DescribedModule[]> {
  const script = scratch.resolve('init.gradle').absolute;
  writeFileSync(script, INIT_SCRIPT);
  copyFileSync(packageFile('data/describe.gradle'), scratch.resolve('describe.gradle').absolute);
  const top = foldersFrom(folder).find((each) =>
    ['settings.gradle', 'settings.gradle.kts'].some((name) => each.resolve(name).stats()),
  );
  const settings = [`-Djarclash.scratch=${scratch.absolute}`, '-Dorg.gradle.configuration-cache=false'];
  const run = await runTool(GRADLE, ['--quiet', '--init-script', script, ...settings, 'jarclashList'], {
    folder,
    top,
    signal,
  });
  if (!run.succeeded) throw run.failure();
  const names = readdirSync(scratch.absolute).filter((name) => name.endsWith('.json'));
  if (names.length === 0 && !scratch.resolve('ran').stats()) throw run.failure();
  return names.sort().map((name) => readDescription(scratch.resolve(name)));
}
