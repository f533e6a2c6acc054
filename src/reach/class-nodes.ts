import { dotted } from '../formats/java-names.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { linkStage, STAGES, Stage } from './class-stages.js';
import type { Link, Node, Subject } from './graph.js';
import { MethodLinker } from './method-edges.js';
import type { Program } from './program.js';

/** The nodes of one class, in a row: one for each stage, and then one for each member. */
export class ClassNodes implements Subject {
  readonly admits: number;
  readonly isOwn: boolean;
  readonly first: Node;

  constructor(
    private readonly program: Program,
    readonly file: LoadedFile,
  ) {
    this.admits = program.breakPoints.orders.passingInto(file);
    this.isOwn = program.own.has(file);
    this.first = program.graph.add(this, STAGES + file.info.memberCount);
  }

  methodAt(position: number): Node {
    return this.first + STAGES + position;
  }

  expand(node: Node, link: Link): boolean {
    const offset = node - this.first;
    if (offset >= STAGES) return new MethodLinker(this.program, this, offset - STAGES, link).run();
    linkStage(this.program, this.file, offset, link);
    return false;
  }

  repeat(node: Node, link: Link): void {
    new MethodLinker(this.program, this, node - this.first - STAGES, link).repeat();
  }

  label(node: Node): string {
    const { name, info } = this.file;
    const position = node - this.first - STAGES;
    if (position < 0) return dotted(name);
    return `${dotted(name)}.${this.program.classes.scope.symbols.member(info.memberAt(position)).name}`;
  }

  grow(node: Node): void {
    if (node === this.first + Stage.Created) this.program.dispatcher.addInstance(this);
  }
}
