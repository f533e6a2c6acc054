import { lazy } from '../support/collections.js';

export const SERVICES_PREFIX = 'META-INF/services/';

export interface ServicesFile {
  /** Binary names with dots, in file order, each once. */
  providers: string[];
  /** The first line that makes ServiceLoader throw. It then takes no provider from this file, though `providers` has those before it. */
  badLine?: { line: number; text: string };
}

const ASCII_NAME = /^[A-Za-z_$][\w$.]*$/;
const NAME_START = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
/** Unicode classes take milliseconds to compile, and are seldom needed. */
const javaName = lazy(() => new RegExp(String.raw`^[${NAME_START}][${NAME_START}\p{Nd}\p{Mn}\p{Mc}\p{Cf}.]*$`, 'u'));

/** Reads a provider-configuration file as java.util.ServiceLoader does. */
export function parseServicesFile(bytes: Buffer): ServicesFile {
  const providers = new Set<string>();
  for (const [index, line] of bytes
    .toString('utf8')
    .split(/\r\n?|\n/)
    .entries()) {
    // String.trim() in Java strips control characters but, unlike JavaScript's, not a BOM.
    const text = /[^\0- ](?:.*[^\0- ])?/s.exec(line.split('#', 1)[0])?.[0];
    if (text === undefined) continue;
    if (!ASCII_NAME.test(text) && !javaName().test(text))
      return { providers: [...providers], badLine: { line: index + 1, text: text.slice(0, 200) } };
    providers.add(text);
  }
  return { providers: [...providers] };
}

/** See ProviderConfig, ScriptEngineManager and JSSecurityManager in the JDK. */
const FORGIVING = /^(java\.security\.Provider|javax\.script\.ScriptEngineFactory|javax\.sound\.\w+\.spi\.\w+)$/;

/** Whether the JDK's own look-up of the service passes over a provider that it cannot make. */
export function isForgivingService(service: string): boolean {
  return FORGIVING.test(service);
}
