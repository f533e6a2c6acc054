import type { JarName, NameSource } from '../contract/jars.js';
import { parseJarName } from '../formats/jar-name.js';
import { dotted } from '../formats/java-names.js';
import { parseModuleInfo } from '../formats/module-info.js';
import type { Jar } from '../scan/jar.js';
import { attribute, identityOf, mainPackageOf, ownSectionOf } from './identity.js';
import { distinctiveWords } from './library-packages.js';

function moduleNameOf(jar: Jar): string | undefined {
  const [, descriptor] = [...jar.files].find(([name]) => name.endsWith('module-info.class')) ?? [];
  return (descriptor && parseModuleInfo(descriptor)?.name) ?? attribute(jar, 'Automatic-Module-Name');
}

/** What a jar with no coordinates says that it is. A build may have left a placeholder, such as %pluginName or ${name}. */
function labelOf(jar: Jar): [NameSource, string | undefined] | undefined {
  const section = jar.manifest?.sections.get(ownSectionOf(jar) ?? '')?.attributes;
  const labels: [NameSource, string | undefined][] = [
    [
      'manifest-section',
      section
        ?.get('implementation-title')
        ?.value.trim()
        .replace(/^"(.*)"$/, '$1'),
    ],
    ['Implementation-Title', attribute(jar, 'Implementation-Title')],
    ['Bundle-SymbolicName', attribute(jar, 'Bundle-SymbolicName')?.split(';', 1)[0].trim()],
    ['Bundle-Name', attribute(jar, 'Bundle-Name')],
    ['module-name', moduleNameOf(jar)],
    ['main-package', dotted(mainPackageOf(jar)) || dotted([...jar.packages.keys()].sort()[0] ?? '')],
  ];
  const filled = labels.filter(([, label]) => label && !/^[%$@]/.test(label));
  // A module of a larger build may be titled "all" or "jar". A title of several words is a person's.
  const packages = [...jar.packages.keys()].join().toLowerCase();
  const isTelling = (label = ''): boolean =>
    label.includes(' ') || distinctiveWords(label).some((word) => packages.includes(`/${word}`));
  return filled.find(([, label]) => isTelling(label)) ?? filled[0];
}

function versionSourceOf(jar: Jar): JarName['versionSource'] {
  const { version, claims } = identityOf(jar);
  const claim = claims.find((each) => each.version === version);
  return jar.published?.by ?? (claim?.package ? 'manifest-section' : (claim?.source ?? null));
}

export function nameOfJar(jar: Jar): JarName {
  const { artifact, pom } = identityOf(jar);
  // A file name with a version is a build's. Any other may be anyone's whim.
  const isNamedByBuild =
    jar.location.isFolder || (/[a-z]/i.test(artifact) && parseJarName(jar.location.fileName).version !== undefined);
  const known: NameSource | undefined = jar.published?.by ?? (pom ? 'pom' : isNamedByBuild ? 'file-name' : undefined);
  const [source, name = artifact]: [NameSource, string?] = known ? [known] : (labelOf(jar) ?? ['file-name']);
  return { name, source, versionSource: versionSourceOf(jar), isGuess: source === 'main-package' };
}
