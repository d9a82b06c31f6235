/** The step that checks findings against the code, and attaches what it finds as evidence. */
@NullMarked
package dev.prtriage.internal.steps.check;

import org.jspecify.annotations.NullMarked;
