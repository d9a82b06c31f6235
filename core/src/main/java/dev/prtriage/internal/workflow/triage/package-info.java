/** Runs the pure steps in order, and does the reading between them. */
@NullMarked
package dev.prtriage.internal.workflow.triage;

import org.jspecify.annotations.NullMarked;
