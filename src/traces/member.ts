import { typesOf } from '../formats/java-names.js';
import type { TraceError } from '../formats/stack-trace/stack-trace.js';

/** The result type before a quoted member, or after a descriptor. Some wordings have none. */
function resultIn({ message }: TraceError): string | undefined {
  const described = /\)(\[*(?:L[^;\s]+;|[A-Z]))/.exec(message)?.[1];
  return described ? typesOf(described)[0] : /(?:^|')(?:abstract )?([^\s']+) [^\s'(]+(?:\(|'$)/.exec(message)?.[1];
}

/** Whether this is the member that the error names, as far as its message tells. */
export function isMemberOf(error: TraceError, name: string | undefined, descriptor = ''): boolean {
  if (error.member !== name) return false;
  const types = typesOf(descriptor);
  const result = types.pop();
  return (resultIn(error) ?? result) === result && (error.parameters ?? types).join() === types.join();
}
