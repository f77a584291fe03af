/** Whether Duiyi can run on this Node. */
export function isFitNode({ node, napi } = process.versions, platform = process.platform) {
  const [major, minor, patch] = node.split('.').map(Number);
  // On Windows, these versions cannot delete a file whose path is not ASCII.
  const cannotDelete = major === 23 || (major === 24 && (minor < 13 || (minor === 13 && patch === 0)));
  // better-sqlite3 crashes without Node-API 10, which came with Node 22.14 and 23.6.
  return Number(napi) >= 10 && !(platform === 'win32' && cannotDelete);
}
