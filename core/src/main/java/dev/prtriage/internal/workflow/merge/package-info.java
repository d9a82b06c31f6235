/** Judges readiness, waits, merges and drives. */
@NullMarked
package dev.prtriage.internal.workflow.merge;

import org.jspecify.annotations.NullMarked;
