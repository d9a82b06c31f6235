/** The adapter for Gitea. Start at {@link dev.prtriage.gitea.Gitea}. */
@NullMarked
package dev.prtriage.gitea;

import org.jspecify.annotations.NullMarked;
