import { lostProviders } from '../libraries/merge-losses.js';
import { fatJar } from './fat-jar.js';
import type { Observation, Rule } from './rule.js';

/** `fat-jar`, and besides it the jars in which only the lost providers show that anything was merged. */
export const anyFatJar: Rule<'fat-jar'> = {
  name: 'fat-jar',
  check(context) {
    const { scope, isQuick } = context;
    const known = fatJar.check(context);
    const hosts = new Set(known.map(({ jars }) => jars[0]));
    const others = isQuick ? [] : scope.own.filter((jar) => !hosts.has(jar));
    return known.concat(
      others.flatMap((jar): Observation<'fat-jar'>[] => {
        const facts = { libraries: [], lostProviders: lostProviders(scope, jar, []), lostLog4jPlugins: false };
        return facts.lostProviders.length > 0 ? [{ severity: 'error', jars: [jar], facts }] : [];
      }),
    );
  },
};
