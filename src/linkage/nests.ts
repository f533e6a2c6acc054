import { classIn, detailsOf } from '../scan/read-details.js';
import type { Loaded } from './class-table.js';
import { ContestedClass } from './contested-class.js';
import type { LoadOrders } from './load-orders.js';

/**
 * The host that two classes claim, and the one that it does not list (JVMS 5.4.4). A host lists what was compiled
 * with it, so the list is read only for a nest that is spread over jars.
 */
export function disowningHost(
  caller: Loaded,
  declarer: Loaded,
  loadOrders: LoadOrders,
): { culprit: Loaded; disowned: Loaded } | undefined {
  if (caller.info.name === declarer.info.name) return undefined;
  const symbol = caller.info.nestHost;
  const loaded = [caller, declarer].find(({ info }) => info.name === symbol) ?? loadOrders.load(symbol);
  if (typeof loaded === 'string') return undefined;
  // Copies of a host that link alike may still list other members.
  const host = loaded instanceof ContestedClass ? loaded.decide() : loaded;
  const isDisowned = ({ jar, name }: Loaded): boolean =>
    jar !== host.jar && detailsOf(classIn(host.jar, host.name))?.nestMembers().includes(name) === false;
  const disowned = [declarer, caller].find(isDisowned);
  return disowned && { culprit: host, disowned };
}
