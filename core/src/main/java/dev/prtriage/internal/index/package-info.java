/** Looks up the comments and threads of a snapshot. */
@NullMarked
package dev.prtriage.internal.index;

import org.jspecify.annotations.NullMarked;
