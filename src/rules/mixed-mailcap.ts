// From MailcapCommandMap.createDataContentHandler, which is the same in javax.activation and jakarta.activation:
// it takes the first handler that any META-INF/mailcap names for a type, and casts it to its own interface.
import type { Scope } from '../classpath/scope.js';
import { isSubtype } from '../classpath/services.js';
import { slashed } from '../formats/java-names.js';
import { MAILCAP, parseMailcap } from '../formats/mailcap.js';
import { Stage } from '../reach/program.js';
import type { Cause, Reachability } from '../reach/reachability.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, unique } from '../support/collections.js';
import type { Observation, Rule } from './rule.js';

interface Handler {
  jar: Jar;
  type: string;
  name: string;
  namespaces: string[];
}

const NAMESPACES = ['javax', 'jakarta'];
const interfaceOf = (namespace: string): string => `${namespace}.activation.DataContentHandler`;

function handlersIn(scope: Scope, jar: Jar): Handler[] {
  const bytes = jar.files.get(MAILCAP);
  return [...(bytes ? parseMailcap(bytes) : [])].flatMap(([type, name]) => {
    const namespaces = NAMESPACES.filter((each) => isSubtype(scope, slashed(name), slashed(interfaceOf(each))));
    return namespaces.length > 0 ? { jar, type, name, namespaces } : [];
  });
}

function check(scope: Scope, reach: Reachability): Observation<'provider-conflict'>[] {
  const handlers = scope.jars.flatMap((jar) => handlersIn(scope, jar));
  // A mail library that nothing uses sends no mail.
  const isUser = ({ jar }: Cause): boolean => jar !== undefined && (!jar.files.has(MAILCAP) || jar.location.isFolder);
  return NAMESPACES.flatMap((namespace): Observation<'provider-conflict'>[] => {
    const fits = ({ namespaces }: Handler): boolean => namespaces.includes(namespace);
    const contested = [...groupBy(handlers, ({ type }) => type).values()].filter(
      (rivals) => rivals.some(fits) && !scope.first(rivals, 'META-INF').every(fits),
    );
    if (contested.length === 0) return [];
    const first = scope.first(contested[0], 'META-INF');
    const isUsed = [Stage.Created, Stage.Loaded].some((stage) =>
      reach.causeOf(`${namespace}/mail/internet/MimeMessage`, stage, isUser),
    );
    const providers = contested[0].map(({ name, jar }) => ({ provider: name, jar: jar.path }));
    return [
      {
        severity: isUsed ? 'error' : 'info',
        jars: unique(contested.flat().map(({ jar }) => jar)),
        subject: `${MAILCAP} ${namespace}`,
        orderDependent: contested.every((rivals) => scope.first(rivals, 'META-INF').some(fits)),
        facts: {
          services: [{ service: interfaceOf(namespace), winner: first.length === 1 ? first[0].name : null, providers }],
          registry: MAILCAP,
        },
      },
    ];
  });
}

export const mixedMailcap: Rule<'provider-conflict'> = {
  name: 'provider-conflict',
  check: ({ scope, reach }) => (reach ? check(scope, reach) : []),
};
