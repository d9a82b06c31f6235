/** Unified diffs and ranges of lines. Exported to the adapters only. */
@NullMarked
package dev.prtriage.internal.diff;

import org.jspecify.annotations.NullMarked;
