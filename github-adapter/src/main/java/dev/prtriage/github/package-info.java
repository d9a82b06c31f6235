/**
 * The adapter for GitHub. It needs no set-up; {@link dev.prtriage.github.GitHub#builder()} changes
 * its addresses, token or HTTP client.
 */
@NullMarked
package dev.prtriage.github;

import org.jspecify.annotations.NullMarked;
