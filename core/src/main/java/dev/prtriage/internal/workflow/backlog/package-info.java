/**
 * Reads a backlog, finds its taxonomy, proposes labels and verdicts, and writes what was approved.
 */
@NullMarked
package dev.prtriage.internal.workflow.backlog;

import org.jspecify.annotations.NullMarked;
