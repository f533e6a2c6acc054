import type { RuleName } from '../../contract/facts.js';

/** A title, and what the rule means. A result's level is always its own, so no rule has a default. */
const RULES: Readonly<Record<RuleName, [title: string, description: string]>> = {
  'unreadable-archive': ['Unreadable archive', 'A jar is truncated, empty or no zip file, so its classes do not load.'],
  'invalid-manifest': ['Invalid manifest', 'A manifest has syntax or a Class-Path item that the JVM rejects or drops.'],
  'version-conflict': ['One library in several versions', 'A library is there more than once, in different versions.'],
  'fat-jar': ['Libraries merged into a jar', 'A jar holds other libraries, which no exclusion can take out.'],
  'version-skew': ['Modules out of step', 'Modules that are released together have different versions.'],
  'logging-conflict': ['Logging conflict', 'SLF4J has several bindings, one that it ignores, or a loop of bridges.'],
  'module-conflict': ['Module conflict', 'Jars on the module path cannot be made into modules, or used together.'],
  'class-version': ['Bytecode too new', 'Classes were compiled for a later Java release than the target.'],
  'broken-signature': ['Broken signature', 'A jar does not match its signature, so loading from it throws.'],
  'missing-member': ['Missing method or field', 'Code uses a member that the loaded copy of its class lacks.'],
  'incompatible-class': ['Incompatible class', 'A class is not of the kind or access that its caller was built for.'],
  'missing-class': ['Missing class', 'Code uses a class that neither the class path nor the JDK has.'],
  'sealed-package': ['Sealed package split', 'A sealed package has classes in several jars, so loading them throws.'],
  'signer-mismatch': ['Signers differ', 'Classes of one package have different signers, so loading them throws.'],
  'duplicate-class': ['Duplicate class', 'Several jars hold the same class, and only the first copy loads.'],
  'duplicate-web-fragment': ['Duplicate web fragment', 'Web fragments share a name, which a container refuses.'],
  'broken-provider': ['Broken service provider', 'A services file is malformed, or names an absent or unfit class.'],
  'provider-conflict': ['Provider conflict', "A jar replaces a JAXP factory of the JDK, or rivals another's provider."],
  'required-version': ['Required version not met', 'A package is not compatible with what --require asks for.'],
  'platform-overlap': ['Overlap with the platform', 'A jar has classes that the JDK or a parent loader owns.'],
  'split-package': ['Split package', 'A package comes from several jars, of which only one gives its metadata.'],
  'duplicate-resource': ['Duplicate resource', 'Jars hold different copies of a file of which only the first is read.'],
  'multi-release': [
    'Unused versioned classes',
    'Versioned classes never load, since the manifest lacks Multi-Release.',
  ],
  'version-mislabel': [
    'Mislabelled version',
    "A jar's file name, manifest and pom.properties disagree on its version.",
  ],
};

export const RULE_DESCRIPTORS = Object.entries(RULES).map(([id, [title, description]]) => ({
  id,
  name: id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
  shortDescription: { text: title },
  fullDescription: { text: description },
  help: {
    text: `${description} "jarclash explain ${id}" gives the usual causes and fixes.`,
    markdown: `${description}\n\n\`jarclash explain ${id}\` gives the usual causes and fixes.`,
  },
  properties: { tags: ['classpath', 'reliability'] },
}));
