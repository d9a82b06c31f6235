/** What is particular to GitLab. */
@NullMarked
package dev.prtriage.it.gitlab;

import org.jspecify.annotations.NullMarked;
