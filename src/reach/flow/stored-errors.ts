import type { ClassInfo } from '../../formats/class-file/class-info.js';
import { Access, ALL_GUARDS, Mention, Note, Use } from '../../kernel/layout.js';
import { getOrCreate, memoizedByValue } from '../../support/collections.js';
import type { Classes } from '../classes.js';
import type { Declaration } from './callees.js';
import type { Context, Flow } from './flow.js';
import { isError, NULL } from './values.js';

const WRITES = [Use.PutStatic, Use.PutField];
const NONE: readonly never[] = [];
/** Each reader is linked to the code of each keeper, which a crafted class could make endless. */
const MOST_PAIRS = 4096;

/** The methods that may leave a caught error in a field, and those that read it. */
interface Users {
  keepers: Set<Declaration>;
  readers: Set<Declaration>;
}

/** The class of the JDK or of a jar, with its supertypes. */
export function typesOf(classes: Classes, symbol: number): number[] {
  const [file] = classes.files(symbol);
  const { files = [], platform = classes.platformTypes(symbol) } = file ? classes.ancestry(file) : {};
  return [...files.map(({ info }) => info.name), ...platform.map(({ name }) => name)];
}

/** A catch may leave its error in a field, for another method to throw. This finds both ends. */
export class StoredErrors {
  private readonly usersIn = memoizedByValue((owner: number) => this.findUsers(owner));
  private readonly holdsError = memoizedByValue((field: number): boolean => {
    const { symbols } = this.classes.scope;
    const { descriptor } = symbols.member(field);
    const types = descriptor.startsWith('L') ? typesOf(this.classes, symbols.of(descriptor.slice(1, -1))) : [];
    return types.includes(symbols.of('java/lang/Throwable'));
  });

  constructor(
    private readonly classes: Classes,
    private readonly evaluation: {
      interpret(method: Declaration, context: Context): Flow | undefined;
      isKnown(owner: number, field: number): boolean;
    },
  ) {}

  /** The fields in which the method may leave a linkage error that it catches, each with its class. */
  fieldsSetBy(info: ClassInfo, position: number): Iterable<[field: number, owner: number]> {
    if (!(info.noteOn(position) & Note.CatchesLinkage)) return NONE;
    const fields = new Map<number, number>();
    info.someReference(position, (owner, member, use) => {
      if (WRITES.includes(use) && this.holdsError(member)) fields.set(member, owner);
      return false;
    });
    return fields;
  }

  /** Undefined unless some method may leave a caught error in the field. */
  usersOf(owner: number, field: number): Users | undefined {
    const users = this.holdsError(field) ? this.usersIn(owner).get(field) : undefined;
    return users?.keepers.size && users.keepers.size * users.readers.size <= MOST_PAIRS ? users : undefined;
  }

  /** Whether a method throws if the field holds an error: on every path, or on some. */
  throwingOf(reader: Declaration, owner: number, field: number): 'always' | 'maybe' | undefined {
    // As with Netty's isAvailable(), users are taken to ask first. If the answer is known, so is whether they get here.
    const readers = [...(this.usersOf(owner, field)?.readers ?? NONE)];
    if (readers.some((each) => this.isQuestion(each)) && !this.evaluation.isKnown(owner, field)) return undefined;
    const [ifSet, ifNot] = ([{ kind: 'error', errors: ALL_GUARDS }, NULL] as const).map((value) =>
      this.evaluation.interpret(reader, { followsError: true, fields: new Map([[field, value]]) }),
    );
    if (!ifSet || !ifNot) return undefined;
    // Other fields that the same catch has left empty may decide on the throw.
    if (!(isError(ifSet.thrown) || [...ifSet.throwsAt].some((at) => !ifNot.throwsAt.has(at))))
      return ifSet.wrapsError && ifSet.throwsAt.size > 0 ? 'maybe' : undefined;
    return ifSet.returns ? 'maybe' : 'always';
  }

  private isQuestion({ file: { info }, position }: Declaration): boolean {
    const isOffered = !(info.accessAt(position) & Access.Private) && !(info.noteOn(position) & Note.Throws);
    return isOffered && this.classes.scope.symbols.endsWith(info.memberAt(position), 'Z');
  }

  private findUsers(type: number): Map<number, Users> {
    const { classes } = this;
    const byField = new Map<number, Users>();
    for (const file of [...classes.files(type), ...classes.mentioning(type, Mention.Code | Mention.Probe)]) {
      for (let position = 0; position < file.info.memberCount; position++) {
        const method: Declaration = { file, position };
        file.info.someReference(position, (owner, field, use) => {
          if (owner !== type || use >= Use.InvokeVirtual || !this.holdsError(field)) return false;
          const { keepers, readers } = getOrCreate(
            byField,
            field,
            (): Users => ({ keepers: new Set(), readers: new Set() }),
          );
          if (!WRITES.includes(use)) readers.add(method);
          else if (file.info.noteOn(position) & Note.CatchesLinkage) keepers.add(method);
          return false;
        });
      }
    }
    return byField;
  }
}
