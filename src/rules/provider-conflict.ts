import { lookUpJaxp } from '../classpath/jaxp.js';
import { keyOfJars } from '../classpath/overlaps.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { firstDeclared, mayExist, servicesOf } from '../classpath/services.js';
import { slashed } from '../formats/java-names.js';
import { relationBetween } from '../libraries/relations.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, unique } from '../support/collections.js';
import type { Rule, RuleContext } from './rule.js';

/** Services whose reader takes the first provider that it finds. Any other may be made for many. */
const ONE_PROVIDER = new RegExp(
  `^(${[
    '(javax|jakarta).(el.ExpressionFactory|enterprise.inject.spi.CDIProvider|json.(bind.spi.JsonbProvider|spi.JsonProvider))',
    '(javax|jakarta).(mail.util.StreamProvider|validation.spi.ValidationProvider|websocket.ContainerProvider)',
    '(javax|jakarta).ws.rs.(client.ClientBuilder|ext.RuntimeDelegate)',
    '(javax|jakarta).xml.(bind.JAXBContext(Factory)?|soap.(MessageFactory|SAAJMetaFactory|SOAP(Connection)?Factory)|ws.spi.Provider)',
    'java.(lang.System\\$LoggerFinder|net.spi.InetAddressResolverProvider|util.prefs.PreferencesFactory)',
    'java.nio.channels.spi.(Selector|AsynchronousChannel)Provider',
    'com.sun.net.httpserver.spi.HttpServerProvider',
    'org.apache.commons.logging.LogFactory',
  ].join('|')})$`,
);

interface Contest {
  service: string;
  replaces?: string;
  winners: string[];
  providers: { provider: string; jar: Jar }[];
}

function jaxpContests({ scope, jaxp }: RuleContext): Contest[] {
  return lookUpJaxp(scope, jaxp).flatMap(({ factory, choices, losers }) => {
    // A provider that the user chose by a property is no surprise, and one that fails is a broken provider.
    if (!choices.some(({ via, fault }) => via === 'service' && !fault)) return [];
    const providers = [...choices, ...losers].flatMap(({ implementation, declaredBy, fault }) =>
      declaredBy && !fault ? { provider: implementation, jar: declaredBy } : [],
    );
    return {
      service: factory.factory,
      replaces: factory.builtIn,
      winners: choices.map(({ implementation }) => implementation),
      providers,
    };
  });
}

function otherContests(scope: Scope): Contest[] {
  return [...servicesOf(scope)].flatMap(([service, files]) => {
    if (!ONE_PROVIDER.test(service) || !mayExist(scope, slashed(service))) return [];
    const providers = files.flatMap(({ jar, providers: [provider] }) => (provider ? { provider, jar } : []));
    const winners = unique(firstDeclared(scope, providers).map(({ provider }) => provider));
    return unique(providers.map(({ provider }) => provider)).length > 1 ? { service, winners, providers } : [];
  });
}

/** Modules that are released together are meant to be there together, as jersey-common and jersey-server are. */
function isWithinOneRelease({ replaces, providers }: Contest): boolean {
  const [first, ...others] = unique(providers.map(({ jar }) => jar));
  const isInStep = (jar: Jar): boolean => relationBetween(first)(jar).isInStep || relationBetween(jar)(first).isInStep;
  return replaces === undefined && others.every(isInStep);
}

export const providerConflict: Rule<'provider-conflict'> = {
  name: 'provider-conflict',
  check(context) {
    const jarsOf = ({ providers }: Contest): Jar[] => unique(providers.map(({ jar }) => jar));
    const contests = [...jaxpContests(context), ...otherContests(context.scope)].filter((each) =>
      jarsOf(each).some(isAudited),
    );
    return [...groupBy(contests, (contest) => keyOfJars(jarsOf(contest))).values()].map((same) => {
      const orderDependent = same.some(({ winners }) => winners.length > 1);
      return {
        severity: same.every(isWithinOneRelease) ? 'info' : orderDependent ? 'error' : 'warning',
        jars: jarsOf(same[0]),
        orderDependent,
        facts: {
          services: same.map(({ service, replaces, winners, providers }) => ({
            service,
            replaces,
            winner: winners.length === 1 ? winners[0] : null,
            providers: providers.map(({ provider, jar }) => ({ provider, jar: jar.path })),
          })),
        },
      };
    });
  },
};
