import { Tag } from '../../kernel/class-format.js';
import { ClassFormatError } from '../../kernel/rejections.js';
import { type ConstantPool, PoolCursor } from '../class-file/constant-pool.js';
import { classesIn } from './class-body.js';

export interface AnnotationValue {
  /** The element that it is the value of, or one of the values. */
  element: string;
  /** A class has slashes; an enum constant is its name. */
  kind: 'class' | 'text' | 'enum' | 'number';
  value: string;
}

export interface Annotation {
  /** With slashes. */
  type: string;
  /** With those of nested annotations. */
  values: AnnotationValue[];
}

const DEEPEST_NESTING = 16;

class AnnotationReader extends PoolCursor {
  annotation(values: AnnotationValue[], depth: number): Annotation {
    const [type = ''] = classesIn(this.text());
    for (let left = this.u16(); left > 0; left--) this.value(this.text(), values, depth);
    return { type, values };
  }

  private text(): string {
    return this.pool.text(this.u16());
  }

  private value(element: string, values: AnnotationValue[], depth: number): void {
    const { pool } = this;
    if (depth > DEEPEST_NESTING) throw new ClassFormatError('its annotations are nested too deeply');
    const tag = String.fromCharCode(pool.view.getUint8(pool.need(++this.at) - 1));
    if (tag === '@') this.annotation(values, depth + 1);
    else if (tag === '[') for (let left = this.u16(); left > 0; left--) this.value(element, values, depth + 1);
    else if (tag === 'c') for (const value of classesIn(this.text())) values.push({ element, kind: 'class', value });
    else if (tag === 's') values.push({ element, kind: 'text', value: this.text() });
    else if (tag === 'e') values.push({ element, kind: 'enum', value: this.u16() ? this.text() : '' });
    else {
      const constant = this.u16();
      if (pool.tag(constant) !== Tag.Integer) return;
      values.push({ element, kind: 'number', value: String(pool.view.getInt32(pool.offset(constant, Tag.Integer))) });
    }
  }
}

/** Reads a RuntimeVisibleAnnotations attribute. The JVM loads a class whose annotations are damaged, so they give none. */
export function annotationsAt(pool: ConstantPool, attribute: number): Annotation[] {
  if (attribute === 0) return [];
  try {
    const reader = new AnnotationReader(pool, attribute);
    return Array.from({ length: reader.u16() }, () => reader.annotation([], 0));
  } catch (error) {
    if (error instanceof ClassFormatError) return [];
    throw error;
  }
}
