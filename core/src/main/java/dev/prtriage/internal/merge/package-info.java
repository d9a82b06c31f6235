/** Judges readiness, waits, merges and drives. */
@NullMarked
package dev.prtriage.internal.merge;

import org.jspecify.annotations.NullMarked;
