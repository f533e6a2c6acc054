import { CLASS_READER } from '../../conventions/jdk-changes.js';
import type { ClassBody } from '../../formats/class-body/class-body.js';
import { instructionLength } from '../../formats/class-file/opcodes.js';
import { releaseOfClassVersion } from '../../formats/java-names.js';
import { Op } from '../../kernel/class-format.js';
import { Access, Mention } from '../../kernel/layout.js';
import type { ClassTable, LoadedFile } from '../class-table.js';
import type { Fault } from '../fault.js';
import type { Break } from '../linker.js';
import { mentionsIn } from '../mentions.js';
import { breakAt, positionsWith } from '../sites.js';

const [PUSH_BYTE, IF_NOT_GREATER, CALL_BYTES] = [16, 164, 3];

/** The last class file version that the reader's constructor lets pass. Some relocated copies have that test taken out. */
function limitOf(body: ClassBody, readsVersion: number): number | undefined {
  const { view } = body.pool;
  for (const method of body.members().filter(({ access, code }) => access & Access.Initializer && code)) {
    const code = body.codeOf(method);
    const { start, end } = code;
    body.readSymbolsOf(method, code);
    for (let at = start; at + CALL_BYTES + 2 < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
      const next = at + CALL_BYTES;
      const isCompared = view.getUint8(next) === PUSH_BYTE && view.getUint8(next + 2) === IF_NOT_GREATER;
      if (
        view.getUint8(at) === Op.InvokeVirtual &&
        isCompared &&
        body.memberOf(view.getUint16(at + 1)) === readsVersion
      )
        return view.getUint8(next + 1);
    }
  }
  return undefined;
}

/** The places outside ASM that hand a class to a reader which is older than the JDK, or than the `newestOwn` release of own code. */
export function readerBreaks(
  table: ClassTable,
  readers: readonly LoadedFile[],
  newestOwn: number,
  bodyOf: (file: LoadedFile) => ClassBody | undefined,
): Break[] {
  const { symbols, platform } = table.scope;
  const staticInitializer = symbols.of('<clinit>.()V');
  return readers.flatMap((reader) => {
    const body = bodyOf(reader);
    const limit = body && limitOf(body, symbols.of(CLASS_READER.readsVersion));
    const upTo = releaseOfClassVersion(limit ?? Number.POSITIVE_INFINITY);
    if (upTo >= platform.release) return [];
    const owner = reader.info.name;
    const reads = { upTo, refusesOwn: newestOwn > upTo };
    const refused = reads.refusesOwn ? newestOwn : platform.release;
    const refusal = `Unsupported class file major version ${refused - releaseOfClassVersion(0)}`;
    const users: LoadedFile[] = [];
    mentionsIn(table.scope).forEach(owner, Mention.Code | Mention.Probe, ({ name }) =>
      users.push(...table.files(name)),
    );
    return users
      .filter(({ packageName }) => packageName !== reader.packageName)
      .flatMap((user) =>
        [...reader.info.members()]
          .filter(([, access]) => access & Access.Initializer)
          .flatMap(([member]) => {
            const fault: Fault = { kind: 'old-class-reader', owner, member, reads, refusal };
            const positions = positionsWith(user, (_, type, called) => type === owner && called === member);
            return positions.map((position) => breakAt(user, fault, { position, owner, member }, staticInitializer));
          }),
      );
  });
}
