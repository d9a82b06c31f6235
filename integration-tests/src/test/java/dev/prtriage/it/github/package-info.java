/** What only the GitHub adapter does, and its run of the contract. */
@NullMarked
package dev.prtriage.it.github;

import org.jspecify.annotations.NullMarked;
