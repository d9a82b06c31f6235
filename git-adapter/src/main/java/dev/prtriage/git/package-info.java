/**
 * The local side: {@link dev.prtriage.git.GitCheckout} drives the user's own {@code git}, and the
 * command classes hand work to any agent's command line.
 */
@NullMarked
package dev.prtriage.git;

import org.jspecify.annotations.NullMarked;
