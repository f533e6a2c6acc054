import { IntList } from '../../support/int-list.js';
import { BatchWriter } from './batch-writer.js';
import { CodeScanner } from './code-scanner.js';
import { ClassFormatError, ConstantPool } from './constant-pool.js';
import { Access, type ClassBatch, Field, NO_SYMBOL, RECORD_HEADER } from './layout.js';
import { OwnMembers } from './own-members.js';
import { PoolSymbols } from './pool-symbols.js';
import { SiteWriter } from './site-writer.js';

const LESS_THAN = 0x3c;
/** Java 1.0 compilers wrote Code attributes with narrower fields. */
const FIRST_MODERN_VERSION = (45 << 16) | 3;

/** Parses class files into the records of a batch. */
export class ClassParser {
  private readonly pool = new ConstantPool();
  private readonly writer = new BatchWriter();
  private readonly symbols = new PoolSymbols(this.pool, this.writer);
  private readonly code = new CodeScanner(this.pool);
  private readonly own = new OwnMembers(this.pool);
  private readonly sites = new SiteWriter(this.pool, this.symbols, this.writer, this.own);
  private readonly members = new IntList();
  private scansCode = true;

  /** Without `withCode`, only declarations are read, and no references. */
  constructor(private readonly withCode: boolean) {}

  /** Returns where the class's record starts. Throws ClassFormatError. */
  parse(bytes: Uint8Array, start: number, end: number): number {
    const { pool, symbols, members } = this;
    const { records } = this.writer;
    let at = pool.open(bytes, start, end);
    this.scansCode = this.withCode && ((pool.majorVersion << 16) | pool.u16(start + 4)) >= FIRST_MODERN_VERSION;
    symbols.reset();
    this.code.reset();
    this.own.reset();
    members.length = 0;

    const record = records.length;
    for (let word = 0; word < RECORD_HEADER; word++) records.push(0);
    const superclass = pool.u16(at + 4);
    this.set(record, Field.name, this.namedClass(pool.u16(at + 2)));
    this.set(record, Field.superName, superclass === 0 ? NO_SYMBOL : this.namedClass(superclass));
    this.set(record, Field.nestHost, NO_SYMBOL);
    this.set(record, Field.access, pool.u16(at));
    this.set(record, Field.version, pool.majorVersion);
    const interfaceCount = this.classList(at + 6);
    this.set(record, Field.interfaceCount, interfaceCount);

    at = this.memberTable(at + 8 + interfaceCount * 2, 0);
    at = this.memberTable(at, Access.method);
    if (this.classAttributes(at, record) !== end) throw new ClassFormatError('it has extra bytes at its end');
    for (let word = 0; word < members.length; word++) records.push(members.items[word]);
    this.set(record, Field.memberCount, members.length >> 1);
    this.set(record, Field.siteCount, this.sites.write(this.code, records.items[record + Field.name]));
    return record;
  }

  take(): ClassBatch {
    return this.writer.take();
  }

  private set(record: number, field: number, value: number): void {
    this.writer.records.items[record + field] = value;
  }

  private namedClass(index: number): number {
    const name = this.symbols.className(index);
    if (name === NO_SYMBOL) throw new ClassFormatError(`constant ${index} names no class`);
    return name;
  }

  private classList(at: number): number {
    const count = this.pool.u16(at);
    for (let index = 1; index <= count; index++)
      this.writer.records.push(this.namedClass(this.pool.u16(at + index * 2)));
    return count;
  }

  private memberTable(start: number, kind: number): number {
    const { pool, members } = this;
    let at = start + 2;
    for (let count = pool.u16(start); count > 0; count--) {
      const access = pool.u16(at);
      const name = pool.u16(at + 2);
      const isInitializer = kind === Access.method && pool.view.getUint8(pool.textStart(name)) === LESS_THAN;
      const descriptor = pool.u16(at + 4);
      this.own.add(name, descriptor, access);
      members.push(this.symbols.member(name, descriptor));
      members.push(access | kind | (isInitializer ? Access.initializer : 0));
      let attributes = pool.u16(at + 6);
      for (at += 8; attributes > 0; attributes--) {
        const next = pool.attributeEnd(at);
        if (kind === Access.method && this.scansCode && pool.textIs(pool.u16(at), 'Code')) {
          this.code.scan(at + 6, isInitializer && pool.textIs(name, '<clinit>'));
        }
        at = next;
      }
    }
    return at;
  }

  private classAttributes(start: number, record: number): number {
    const { pool } = this;
    const { bootstraps } = this.sites;
    bootstraps.length = 0;
    let permittedCount = 0;
    let at = start + 2;
    for (let count = pool.u16(start); count > 0; count--, at = pool.attributeEnd(at)) {
      const name = pool.u16(at);
      if (pool.textIs(name, 'NestHost')) {
        this.set(record, Field.nestHost, this.namedClass(pool.u16(at + 6)));
      } else if (pool.textIs(name, 'PermittedSubclasses')) {
        permittedCount += this.classList(at + 6);
      } else if (pool.textIs(name, 'BootstrapMethods')) {
        for (let left = pool.u16(at + 6), entry = at + 8; left > 0; left--, entry += 4 + 2 * pool.u16(entry + 2)) {
          bootstraps.push(entry);
        }
      }
    }
    this.set(record, Field.permittedCount, permittedCount);
    return at;
  }
}
