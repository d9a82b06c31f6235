/** Readiness, waiting, merging and driving, on each forge and a fake clock. */
@NullMarked
package dev.prtriage.it.merge;

import org.jspecify.annotations.NullMarked;
