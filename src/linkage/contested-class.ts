import type { ClassInfo } from '../formats/class-file/class-info.js';
import { Access } from '../kernel/layout.js';
import type { Jar } from '../scan/jar.js';
import { areEqualLists } from '../support/collections.js';
import type { ClassShape, Contest, Loaded, LoadedFile } from './class-table.js';

export interface Chooser {
  /** The position of a rival that can come first. Where the possible ones answer differently, the check branches. */
  choose(rivals: readonly Jar[], answers?: readonly number[]): number;
}

/** Flags that make no difference to linking. */
const IGNORED_MEMBER_FLAGS = Access.Synthetic | Access.Native | Access.Varargs | Access.Synchronized | Access.Bridge;

function haveOneHeader(a: ClassInfo, b: ClassInfo): boolean {
  return (
    a.access === b.access &&
    a.superName === b.superName &&
    a.nestHost === b.nestHost &&
    areEqualLists(a.interfaces, b.interfaces) &&
    areEqualLists(a.permittedSubclasses, b.permittedSubclasses)
  );
}

/** The copies of a contested class that have one header. Which of them loads is left open until a member tells them apart. */
class OpenShape implements ClassShape {
  readonly name: number;
  readonly superName: number;
  readonly access: number;
  readonly interfaces: readonly number[];
  readonly nestHost: number;
  readonly permittedSubclasses: readonly number[];
  /** By member: its access flags in every copy, or in each. */
  private readonly answers = new Map<number, number | number[]>();

  constructor(
    private readonly contest: Contest,
    readonly alternatives: readonly ClassInfo[],
    private readonly chooser: Chooser,
  ) {
    const [first] = alternatives;
    this.name = first.name;
    this.superName = first.superName;
    this.access = first.access;
    this.interfaces = first.interfaces;
    this.nestHost = first.nestHost;
    this.permittedSubclasses = first.permittedSubclasses;
  }

  declared(member: number): number {
    const answers = this.answers.get(member) ?? this.ask(member);
    return typeof answers === 'number' ? answers : answers[this.chooser.choose(this.contest.rivals, answers)];
  }

  members(): Map<number, number> {
    const { copies, rivals } = this.contest;
    return copies[this.chooser.choose(rivals)].info.members();
  }

  private ask(member: number): number | number[] {
    const each = this.contest.copies.map(({ info }) => {
      const access = info.declared(member);
      return access < 0 ? access : access & ~IGNORED_MEMBER_FLAGS;
    });
    const answers = each.every((access) => access === each[0]) ? each[0] : each;
    this.answers.set(member, answers);
    return answers;
  }
}

/** A contested class, as far as a check has had to decide which copy it is. */
export class ContestedClass implements Loaded {
  readonly name: string;
  readonly packageName: string;
  readonly info: OpenShape;

  constructor(
    private readonly contest: Contest,
    files: readonly LoadedFile[],
    private readonly chooser: Chooser,
  ) {
    this.name = files[0].name;
    this.packageName = files[0].packageName;
    this.info = new OpenShape(
      contest,
      files.map(({ info }) => info),
      chooser,
    );
  }

  /** One of the copies that it can be under the assumptions so far. */
  get file(): LoadedFile {
    return this.contest.copies[this.chooser.choose(this.contest.rivals)];
  }

  /** The same for a check that reads more of it than its members, and so has to try every copy. */
  decide(): LoadedFile {
    const { copies, rivals } = this.contest;
    return copies[this.chooser.choose(rivals, [...copies.keys()])];
  }

  get jar(): Jar {
    return this.file.jar;
  }
}

export interface ContestedClasses {
  /** Per copy, the position in `all` of the class that stands for it. */
  positions: number[];
  all: ContestedClass[];
}

export function contestedClassesOf(contest: Contest, chooser: Chooser): ContestedClasses {
  const groups: LoadedFile[][] = [];
  const positions = contest.copies.map((file) => {
    const known = groups.findIndex(([first]) => haveOneHeader(first.info, file.info));
    if (known < 0) return groups.push([file]) - 1;
    groups[known].push(file);
    return known;
  });
  return { positions, all: groups.map((files) => new ContestedClass(contest, files, chooser)) };
}
