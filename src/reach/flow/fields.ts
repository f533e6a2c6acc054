import type { ClassInfo } from '../../formats/class-file/class-info.js';
import { Access, Mention, Note, Use } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { getOrCreate, memoized } from '../../support/collections.js';
import type { Classes } from '../classes.js';
import { type Declaration, declarationOf, keyOf } from './callees.js';
import type { Context, Flow } from './flow.js';
import { join, NULL, type Value } from './values.js';

type Writes = Flow['writes'];

function positionsIn(info: ClassInfo, test: (position: number) => unknown): number[] {
  return Array.from({ length: info.memberCount }, (_, position) => position).filter(test);
}

/** Works out what a field holds, if only initializers set it. */
export class Fields {
  private readonly values = new Map<number, Value>();
  private readonly writes = new Map<number, Writes | undefined>();
  /** The static fields of a class that are set by anything but its static initializer, as far as its nest goes. */
  private readonly setLater = memoized((file: LoadedFile) => this.findSetLater(file));
  private readonly boxes: ReadonlyMap<number, number>;
  private readonly boxClass: number;

  constructor(
    private readonly classes: Classes,
    private readonly interpret: (method: Declaration, context: Context) => Flow | undefined,
  ) {
    const { symbols } = classes.scope;
    this.boxClass = symbols.of('java/lang/Boolean');
    this.boxes = new Map(['FALSE', 'TRUE'].map((name, value) => [symbols.of(`${name}.Ljava/lang/Boolean;`), value]));
  }

  read(owner: number, symbol: number): Value {
    if (owner === this.boxClass) return this.boxes.get(symbol);
    const field = declarationOf(this.classes, owner, symbol);
    const access = field?.file.info.accessAt(field.position) ?? 0;
    if (!field || !(access & (Access.Final | Access.Private))) return undefined;
    // Of an object's fields, only a flag is worth the work.
    if (!(access & Access.Static || (access & Access.Final && this.classes.scope.symbols.endsWith(symbol, 'Z'))))
      return undefined;
    const key = keyOf(field);
    if (this.values.has(key)) return this.values.get(key);
    const writes = this.writersOf(field.file, symbol, access).map((position) =>
      this.writesOf({ file: field.file, position }),
    );
    // A writer is still being followed, and the answer has to wait.
    if (writes.includes(undefined)) return undefined;
    const values = writes.flatMap((each): Value[] => (each?.has(symbol) ? [each.get(symbol)] : []));
    return getOrCreate(this.values, key, () => (values.length > 0 ? values.reduce(join) : undefined));
  }

  /** None if the field may be set at any time. One that no code sets is there for reflection to set. */
  private writersOf(file: LoadedFile, field: number, access: number): number[] {
    const { info } = file;
    const kind = Access.Initializer | (access & Access.Static);
    const initializers = positionsIn(
      info,
      (position) =>
        (info.accessAt(position) & (Access.Initializer | Access.Static)) === kind &&
        info.noteOn(position) & Note.HasCode,
    );
    if (access & Access.Final) return initializers;
    const isWrite = (_owner: number, member: number, use: number): boolean => member === field && use === Use.PutStatic;
    const writers = initializers.filter((position) => info.someReference(position, isWrite));
    return writers.length === 0 || this.setLater(file).has(field) ? [] : writers;
  }

  private findSetLater(file: LoadedFile): Set<number> {
    const { classes } = this;
    const { name, nestHost } = file.info;
    const users = classes.mentioning(name, Mention.Code | Mention.Probe);
    const fields = new Set<number>();
    const note = (owner: number, member: number, use: number): boolean => {
      if (owner === name && use === Use.PutStatic) fields.add(member);
      return false;
    };
    for (const { info } of [file, ...users.filter((user) => user.info.nestHost === nestHost)])
      for (let position = 0; position < info.memberCount; position++)
        if (info !== file.info || info.memberAt(position) !== classes.staticInitializer)
          info.someReference(position, note);
    return fields;
  }

  private writesOf(initializer: Declaration): Writes | undefined {
    const key = keyOf(initializer);
    if (this.writes.has(key)) return this.writes.get(key);
    this.writes.set(key, undefined);
    const { info } = initializer.file;
    // A field that is not final keeps its default on a path that does not set it.
    const isOpen = (position: number): boolean =>
      (info.accessAt(position) & (Access.Method | Access.Final | Access.Private | Access.Static)) ===
      (Access.Private | Access.Static);
    const open = info.accessAt(initializer.position) & Access.Static ? positionsIn(info, isOpen) : [];
    const fields = new Map<number, Value>();
    for (const field of open.map((position) => info.memberAt(position)))
      if (!this.setLater(initializer.file).has(field))
        fields.set(field, this.classes.scope.symbols.endsWith(field, ';') ? NULL : 0);
    const writes = this.interpret(initializer, { fields })?.writes;
    this.writes.set(key, writes);
    return writes;
  }
}
