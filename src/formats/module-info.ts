import { Tag } from '../kernel/class-format.js';
import { ClassFormatError } from '../kernel/rejections.js';
import { ConstantPool, PoolCursor } from './class-file/constant-pool.js';
import { dotted } from './java-names.js';

/** Packages have slashes; services and providers have dots. */
export interface ModuleInfo {
  name: string;
  version?: string;
  /** `version` is the one that it was compiled with. */
  requires: { name: string; isStatic: boolean; version?: string }[];
  /** Also those exported only to named modules. */
  exports: string[];
  /** Undefined if the descriptor has no list, in which case Java looks through the jar. */
  packages: string[] | undefined;
  provides: { service: string; providers: string[] }[];
}

const ACC_MODULE = 0x8000;
const ACC_STATIC_PHASE = 0x40;
/** This class, its superclass, and the counts of interfaces, fields and methods, which are zero in a module. */
const EMPTY_CLASS_BYTES = 10;

class Cursor extends PoolCursor {
  name(tag: number): string {
    return this.pool.text(this.pool.link(this.u16(), tag, 0));
  }

  optionalText(): string | undefined {
    const index = this.u16();
    return index === 0 ? undefined : this.pool.text(index);
  }

  list<T>(read: () => T): T[] {
    return Array.from({ length: this.u16() }, read);
  }

  /** An `exports` or `opens` directive. */
  packageDirective(): string {
    const name = this.name(Tag.Package);
    this.u16();
    this.list(() => this.u16());
    return name;
  }
}

function readModule(cursor: Cursor, packages: string[] | undefined): ModuleInfo {
  const name = cursor.name(Tag.Module);
  cursor.u16();
  const version = cursor.optionalText();
  const requires = cursor.list(() => ({
    name: cursor.name(Tag.Module),
    isStatic: (cursor.u16() & ACC_STATIC_PHASE) !== 0,
    version: cursor.optionalText(),
  }));
  const exports = cursor.list(() => cursor.packageDirective());
  // What it opens and which services it uses cannot conflict.
  cursor.list(() => cursor.packageDirective());
  cursor.list(() => cursor.u16());
  const className = (): string => dotted(cursor.name(Tag.Class));
  const provides = cursor.list(() => ({ service: className(), providers: cursor.list(className) }));
  return { name, version, requires, exports, packages, provides };
}

/** Undefined unless the bytes are a well-formed module-info.class. */
export function parseModuleInfo(bytes: Buffer): ModuleInfo | undefined {
  try {
    const pool = new ConstantPool(bytes);
    const flagsAt = pool.end;
    if ((pool.u16(flagsAt) & ACC_MODULE) === 0) return undefined;
    const countAt = flagsAt + 2 + EMPTY_CLASS_BYTES;
    let module: Cursor | undefined;
    let packages: Cursor | undefined;
    for (let left = pool.u16(countAt), at = countAt + 2; left > 0; left--, at = pool.attributeEnd(at)) {
      if (pool.textIs(pool.u16(at), 'Module')) module = new Cursor(pool, at + 6);
      else if (pool.textIs(pool.u16(at), 'ModulePackages')) packages = new Cursor(pool, at + 6);
    }
    const packageNames = packages?.list(() => packages.name(Tag.Package));
    return module && readModule(module, packageNames);
  } catch (error) {
    if (error instanceof ClassFormatError) return undefined;
    throw error;
  }
}
