// Java 8 hides a jar's copy of one of its APIs class by class, which leaves over the helpers that only the jar has.
import { Access } from '../kernel/layout.js';
import type { ClassFile } from '../scan/jar.js';
import { classIn } from '../scan/read-details.js';
import { memoized, memoizedByValue } from '../support/collections.js';
import type { Scope } from './scope.js';

function isPublic(file: ClassFile | undefined): boolean {
  return file?.info !== undefined && (file.info.access & Access.Public) !== 0;
}

function isApi(file: ClassFile): boolean {
  const nested = file.name.indexOf('$', file.packageName.length + 2);
  return isPublic(file) && (nested < 0 || isPublic(classIn(file.jar, file.name.slice(0, nested))));
}

/** By package of the JDK: whether a jar adds a class to it that code outside the package can use. */
const isAddedTo = memoized((scope: Scope) =>
  memoizedByValue((packageName: string): boolean =>
    [...scope.copiesIn(packageName).keys()].some((name) => scope.contenders(name, packageName).some(isApi)),
  ),
);

/** Whether the JDK's class loads in its place, or in the place of each class that could lead to it. */
export function losesToJdk(scope: Scope, file: ClassFile): boolean {
  if (scope.isHiddenByJdk(file)) return true;
  const { jar, packageName } = file;
  const isJdkApi = jar.loader.kind !== 'endorsed' && scope.platform.packageNamed(packageName)?.resolved === true;
  return isJdkApi && !isAddedTo(scope)(packageName);
}

/** The contenders that anything can make use of. */
export function usableCopies(scope: Scope, name: string, packageName: string): readonly ClassFile[] {
  const contenders = scope.contenders(name, packageName);
  return scope.platform.packageNamed(packageName) ? contenders.filter((file) => !losesToJdk(scope, file)) : contenders;
}
