/** The built-in label classifier. It is pure: issues go in, and guesses come out. */
@NullMarked
package dev.prtriage.internal.workflow.backlog.classifier;

import org.jspecify.annotations.NullMarked;
