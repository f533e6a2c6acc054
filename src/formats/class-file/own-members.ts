import { IntList } from '../../support/int-list.js';
import { NOT_DECLARED } from './class-info.js';
import type { ConstantPool } from './constant-pool.js';

const NONE = -1;

/** The current class's own members, by the constants that name them. Looking one up needs no hashing of text. */
export class OwnMembers {
  private readonly latestByName = new Int32Array(0x10000);
  /** Per member: its descriptor, its access flags, and the previous member of that name. */
  private readonly members = new IntList();

  constructor(private readonly pool: ConstantPool) {}

  reset(): void {
    this.members.length = 0;
    this.latestByName.fill(NONE, 0, this.pool.count);
  }

  add(name: number, descriptor: number, access: number): void {
    const { members } = this;
    const at = members.length;
    members.push(descriptor);
    members.push(access);
    members.push(this.latestByName[name]);
    this.latestByName[name] = at;
  }

  accessOf(name: number, descriptor: number): number {
    const { items } = this.members;
    for (let at = name < this.pool.count ? this.latestByName[name] : NONE; at !== NONE; at = items[at + 2]) {
      if (items[at] === descriptor) return items[at + 1];
    }
    return NOT_DECLARED;
  }
}
