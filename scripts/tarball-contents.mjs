// How a package's manifest and README differ in its tarball.

import { posix } from "node:path";

const RELATIVE_LINK = /\[([^\]]+)\]\((?![a-z]+:|#)([^)#]+)[^)]*\)/g;

/**
 * Siblings become peers. pnpm, yarn and Bun would look for a dependency on the registry even with its tarball at hand,
 * and peers also keep a project to one copy of each class. They share internal names, so each must be this very version.
 */
export function packedManifest({
  dependencies = {},
  devDependencies,
  scripts,
  packageManager,
  splitAt,
  keepApart,
  browserSources,
  ...manifest
}) {
  const siblings = Object.keys(dependencies).map((name) => [name, manifest.version]);
  if (siblings.length === 0) return manifest;
  return { ...manifest, peerDependencies: { ...Object.fromEntries(siblings), ...manifest.peerDependencies } };
}

/**
 * A link to a file that the tarball lacks becomes that file's path in the repository.
 * @param {string} readme
 * @param {string} folder where the README is in the repository
 * @param {string[]} packed the files and folders in the tarball
 */
export function packedReadme(readme, folder, packed) {
  const text = readme.replace(RELATIVE_LINK, (link, label, target) => {
    const isPacked = packed.some((path) => `${posix.normalize(target)}/`.startsWith(`${path}/`));
    return isPacked ? link : `${label} (\`${posix.join(folder, target)}\`)`;
  });
  return text === readme ? text : `${text}\nThe paths in parentheses are those of gotime's repository.\n`;
}
