const TAR_SUFFIX = String.raw`tgz|tar(\.(gz|bz2|xz|zst))?`;

export const TAR = new RegExp(`\\.(${TAR_SUFFIX})$`, 'i');
/** The names of files that may hold classes or jars. */
export const ARCHIVE = new RegExp(`\\.(jar|war|ear|zip|rar|aar|${TAR_SUFFIX})$`, 'i');
