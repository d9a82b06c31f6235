package dev.prtriage.snapshot;

/**
 * A file or folder at one commit.
 *
 * @param commit the commit's id
 * @param path from the repository's root; "" is the root folder
 */
public record RepoPath(String commit, String path) {}
