/**
 * The adapter for GitLab.com and self-managed GitLab. Having its jar is all the set-up; {@link
 * dev.prtriage.gitlab.GitLab} is for settings of your own.
 */
@NullMarked
package dev.prtriage.gitlab;

import org.jspecify.annotations.NullMarked;
