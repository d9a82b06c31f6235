/** Labels and verdicts for a backlog, on each forge. */
@NullMarked
package dev.prtriage.it.backlog;

import org.jspecify.annotations.NullMarked;
