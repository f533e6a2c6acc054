import { lookUpJaxp } from '../classpath/jaxp.js';
import { keyOfJars } from '../classpath/overlaps.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { firstDeclared, mayExist, servicesOf } from '../classpath/services.js';
import { ANY_ONE_PROVIDER, ONE_RUNTIME } from '../conventions/providers.js';
import { slashed } from '../formats/java-names.js';
import { declaredDependency } from '../libraries/needs.js';
import { relationBetween } from '../libraries/relations.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, unique } from '../support/collections.js';
import type { Rule, RuleContext } from './rule.js';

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
    // Any other service may be made for many providers.
    if (!(ANY_ONE_PROVIDER.test(service) || ONE_RUNTIME.test(service)) || !mayExist(scope, slashed(service))) return [];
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

/** A library that asks for a StAX provider needs more than the JDK's has, and gets it only by this look-up. */
function isRequestedStax(scope: Scope, { service, providers: [{ jar }, ...rivals] }: Contest): boolean {
  if (!service.startsWith('javax.xml.stream.') || rivals.some((rival) => rival.jar !== jar)) return false;
  return scope.jars.some((user) => user !== jar && declaredDependency(user, jar)?.required);
}

/** Whether the order of the jars can decide between working and failing, and not just which of equals is used. */
function isGamble({ scope, breaks }: RuleContext, { service, winners, providers }: Contest): boolean {
  const fails = ({ provider, jar }: Contest['providers'][number]): boolean =>
    !mayExist(scope, slashed(provider)) ||
    breaks.some(({ severity, caller }) => severity === 'error' && caller.jar === jar);
  if (winners.length < 2) return false;
  return !ANY_ONE_PROVIDER.test(service) || providers.some((each) => winners.includes(each.provider) && fails(each));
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
      const isMeant = same.every((each) => isWithinOneRelease(each) || isRequestedStax(context.scope, each));
      return {
        severity: isMeant ? 'info' : same.some((each) => isGamble(context, each)) ? 'error' : 'warning',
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
