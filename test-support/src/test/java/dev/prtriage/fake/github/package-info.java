/** The fake forge as GitHub shows it. */
@NullMarked
package dev.prtriage.fake.github;

import org.jspecify.annotations.NullMarked;
