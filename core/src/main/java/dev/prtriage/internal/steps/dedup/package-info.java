/** Merges findings that one edit would settle, and links those that are only alike. */
@NullMarked
package dev.prtriage.internal.steps.dedup;

import org.jspecify.annotations.NullMarked;
