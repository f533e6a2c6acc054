import type { ClassFile } from '../scan/jar.js';
import { checksSignatures, isTomcat } from './delegation.js';
import { isModule } from './modules.js';

export interface SignatureRefusal {
  kind: 'jar' | 'modified-class' | 'unsigned-section';
  /** The SecurityException's message. */
  error: string;
}

/** A signed jar's loader takes Package metadata only from a section that every signer covers. */
function hasUnsignedSection({ jar, packageName }: ClassFile): boolean {
  const section = `${packageName}/`;
  // Tomcat and the module system never ask a verified manifest for a section.
  if (isTomcat(jar.loader.kind) || isModule(jar) || !jar.manifest?.sections.has(section)) return false;
  return jar.signatures?.signers.some((signer) => !signer.covers(section)) ?? false;
}

/** Why its jar's signature keeps a class from loading. */
export function signatureRefusal(file: ClassFile): SignatureRefusal | undefined {
  const { signatures, modified } = file.jar;
  if (!signatures || !checksSignatures(file.jar)) return undefined;
  if (signatures.fault) return { kind: 'jar', error: signatures.fault.error };
  if (hasUnsignedSection(file))
    return { kind: 'unsigned-section', error: `Untrusted manifest entry: ${file.packageName}/` };
  const error = modified.get(file.entry.name);
  return error === undefined ? undefined : { kind: 'modified-class', error };
}
