/** The fake forge as GitLab's REST API shows it. */
@NullMarked
package dev.prtriage.fake.gitlab;

import org.jspecify.annotations.NullMarked;
