/** Views, lists and opens pull requests, and posts line comments and follow-up issues. */
@NullMarked
package dev.prtriage.internal.pulls;

import org.jspecify.annotations.NullMarked;
