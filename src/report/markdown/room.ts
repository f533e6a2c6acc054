export const sizeOf = (blocks: readonly string[]): number =>
  blocks.reduce((sum, block) => sum + Buffer.byteLength(block) + '\n\n'.length, 0);

/** The text of as many items from the start as there is room for. */
export function fitting<T>(items: readonly T[], text: (item: T) => string, room: number): string[] {
  const blocks: string[] = [];
  let left = room;
  for (const item of items) {
    const block = text(item);
    left -= sizeOf([block]);
    if (left < 0) break;
    blocks.push(block);
  }
  return blocks;
}
