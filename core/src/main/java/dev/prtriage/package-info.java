/**
 * Start here: {@link dev.prtriage.Triage} for one call, {@link dev.prtriage.TriageClient} for
 * everything else.
 */
@NullMarked
package dev.prtriage;

import org.jspecify.annotations.NullMarked;
