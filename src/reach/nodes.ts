/** There are millions of these, so they are classes: a closure for each would double their memory. */
import { dotted } from '../formats/java-names.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { type Link, Node } from './graph.js';
import { linkMethod } from './method-edges.js';
import type { Program } from './program.js';

export class MethodNode extends Node {
  constructor(
    private readonly program: Program,
    private readonly file: LoadedFile,
    private readonly member: number,
  ) {
    super();
  }

  override expand(link: Link): void {
    linkMethod(this.program, this.file, this.member, link);
  }

  override label(): string {
    return `${dotted(this.file.name)}.${this.program.classes.scope.symbols.member(this.member).name}`;
  }
}

/** One stage in the life of a class. */
export class ClassNode extends Node {
  constructor(
    protected readonly program: Program,
    protected readonly file: LoadedFile,
    private readonly stage: (this: Program, file: LoadedFile, link: Link) => void,
  ) {
    super();
  }

  override expand(link: Link): void {
    this.stage.call(this.program, this.file, link);
  }

  override label(): string {
    return dotted(this.file.name);
  }
}

export class InstanceNode extends ClassNode {
  override grow(): void {
    this.program.dispatcher.addInstance(this.file, this);
  }
}
