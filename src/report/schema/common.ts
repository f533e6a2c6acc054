import { z } from 'zod';
import { SEVERITIES } from '../../contract/severity.js';

/** Makes every key required, since assignability alone overlooks an optional key that one side lacks. */
type Spelled<T> = T extends readonly (infer Item)[]
  ? Spelled<Item>[]
  : T extends object
    ? { [Key in keyof Required<T>]: Spelled<T[Key]> }
    : T;
export type Same<A, B> = [Spelled<A>, Spelled<B>] extends [Spelled<B>, Spelled<A>] ? unknown : never;

/** `exactly<T>()(schema)` compiles only if the schema describes T, with no key or value more or less. */
export function exactly<T>(): <Schema extends z.ZodType>(schema: Schema & Same<z.infer<Schema>, T>) => z.ZodType<T> {
  return (schema) => schema as z.ZodType as z.ZodType<T>;
}

export const object = z.strictObject;
export const text = z.string();
export const texts = z.array(text).meta({ id: 'strings' });
export const textOrNull = text.nullable().meta({ id: 'stringOrNull' });
export const flag = z.boolean();
export const count = z.int().nonnegative().meta({ id: 'count' });
export const severity = z.enum(SEVERITIES).meta({ id: 'severity' });

export function listOf<Shape extends z.ZodRawShape>(shape: Shape): z.ZodArray<z.ZodObject<Shape, z.core.$strict>> {
  return z.array(object(shape));
}
