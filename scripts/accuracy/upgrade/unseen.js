// The unseen applications of the Java 8 era. Do not read this file, or their sources, while you work on the rules.
// They go by number in every path, so that no listing gives them away.
export const unseen = [].map((app, index) => ({ ...app, folder: `unseen-${index + 1}` }));
