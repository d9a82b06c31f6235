/** Views, lists and opens pull requests, and posts line comments and follow-up issues. */
@NullMarked
package dev.prtriage.internal.workflow.pulls;

import org.jspecify.annotations.NullMarked;
