/** What all workflows share: one call's sessions, waiting, paced writes and receipt. */
@NullMarked
package dev.prtriage.internal.workflow;

import org.jspecify.annotations.NullMarked;
