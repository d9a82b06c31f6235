/** Carries out an approved plan, and makes each write exactly once. */
@NullMarked
package dev.prtriage.internal.workflow.reply;

import org.jspecify.annotations.NullMarked;
