// A coordinate is `group:artifact:version[:classifier]`, and a library is `group:artifact`.
export const libraryOf = (coordinate) => coordinate.split(':', 2).join(':');
export const artifactOf = (coordinate) => coordinate.split(':')[1];
export const versionOf = (coordinate) => coordinate.split(':')[2];
export const fileNameOf = (coordinate) => `${coordinate.split(':').slice(1).join('-')}.jar`;
