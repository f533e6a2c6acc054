// Code that links on a later Java, and then fails all the same.
import type { Scope } from '../../classpath/scope.js';
import {
  ALLOW_SECURITY_MANAGER,
  LIFECYCLE_ANNOTATIONS,
  NASHORN,
  UNSUPPORTED_CALLS,
  type UnsupportedCall,
} from '../../conventions/jdk-changes.js';
import type { ClassBody } from '../../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../../formats/class-file/class-info.js';
import { SERVICES_PREFIX } from '../../formats/services.js';
import { Op } from '../../kernel/class-format.js';
import { Mention, NO_SYMBOL } from '../../kernel/layout.js';
import { type ClassTable, type LoadedFile, MISSING } from '../class-table.js';
import type { Fault } from '../fault.js';
import type { Break } from '../linker.js';
import { breakAt, breakIn, positionsWith } from '../sites.js';
import { trace } from './trace.js';

export const SYSTEM_LOADER = 'getSystemClassLoader.()Ljava/lang/ClassLoader;';
export const ENGINE_FINDERS = ['Name', 'Extension', 'MimeType'].map(
  (key) => `getEngineBy${key}.(Ljava/lang/String;)Ljavax/script/ScriptEngine;`,
);

/** One that is gone altogether is a missing member. */
export function unsupportedIn({ platform, symbols, context }: Scope): UnsupportedCall[] {
  const isAllowed = context.javaOptions.some(
    (option) => option.startsWith(ALLOW_SECURITY_MANAGER.replace(/=.*/, '')) && !option.endsWith('disallow'),
  );
  return UNSUPPORTED_CALLS.filter(
    ({ owner, member, since, allowedUpTo = 0 }) =>
      since <= platform.release &&
      !(isAllowed && platform.release <= allowedUpTo) &&
      (platform.classNamed(owner)?.declared(symbols.of(member)) ?? NOT_DECLARED) !== NOT_DECLARED,
  );
}

export function unsupportedCallsIn(file: LoadedFile, calls: readonly UnsupportedCall[], { symbols }: Scope): Break[] {
  return calls.flatMap((call) => {
    const [owner, member] = [symbols.of(call.owner), symbols.of(call.member)];
    return positionsWith(file, (_, type, called) => type === owner && called === member).map((position) =>
      breakAt(
        file,
        { kind: 'unsupported-call', owner, member },
        { position, owner, member },
        symbols.of('<clinit>.()V'),
      ),
    );
  });
}

/** A cast of the system class loader to URLClassLoader with no test of its type, and a search for the JDK's JavaScript engine. */
export function vainExpectationsIn(
  file: LoadedFile,
  scope: Scope,
  bodyOf: (file: LoadedFile) => ClassBody | undefined,
): Break[] {
  const { symbols, platform } = scope;
  const [getLoader, urlLoader] = [SYSTEM_LOADER, 'java/net/URLClassLoader'].map((text) => symbols.of(text));
  const lacksEngine =
    platform.release > NASHORN.lastRelease &&
    !scope.jars.some(({ files }) => files.has(SERVICES_PREFIX + NASHORN.service));
  const finders = lacksEngine ? ENGINE_FINDERS.map((member) => symbols.of(member)) : [];
  const casting = positionsWith(file, (_, type, member) => type === urlLoader && member < 0);
  const positions = positionsWith(file, (_kind, _owner, member) => finders.includes(member)).concat(
    positionsWith(file, (_kind, _owner, member) => member === getLoader).filter((position) =>
      casting.includes(position),
    ),
  );
  const body = positions.length > 0 && bodyOf(file);
  return [...new Set(body ? positions : [])].flatMap((position) => {
    const breaks = new Map<Fault['kind'], Break>();
    const fail = (kind: Fault['kind'], lacked: number, owner: number, member: number): unknown =>
      breaks.set(
        kind,
        breakAt(
          file,
          { kind, owner: lacked, member: NO_SYMBOL },
          { position, owner, member },
          symbols.of('<clinit>.()V'),
        ),
      );
    let isTested = false;
    trace<string>(body as ClassBody, position, [], {
      text: (text) => (NASHORN.names.test(text) ? text : undefined),
      literal: () => undefined,
      call({ opcode, owner, member, operands }) {
        isTested ||= opcode === Op.InstanceOf && owner === urlLoader;
        if (opcode === Op.CheckCast && owner === urlLoader && operands[0] === SYSTEM_LOADER && !isTested)
          fail('loader-cast', owner, owner, member);
        if (finders.includes(member) && operands[1])
          fail('no-script-engine', symbols.of(NASHORN.factory), owner, member);
        return member === getLoader ? SYSTEM_LOADER : undefined;
      },
    });
    return [...breaks.values()];
  });
}

/** Own classes whose `@PostConstruct` and its kin the JVM drops without a word. */
export function ignoredAnnotations(table: ClassTable, own: readonly LoadedFile[]): Break[] {
  const { symbols } = table.scope;
  const absent = LIFECYCLE_ANNOTATIONS.map((name) => symbols.of(name)).filter((type) => table.get(type) === MISSING);
  return absent.flatMap((owner) =>
    own
      .filter(({ info }) => info.mentions(Mention.MemberAnnotation, (type) => type === owner))
      .map((file) => breakIn(file, { kind: 'ignored-annotation', owner, member: NO_SYMBOL }, 'annotation')),
  );
}
