/**
 * The workflows of a checkout: fixing, vetting and finding its pull request. All I/O is behind
 * {@code Checkout} and the forge interfaces.
 */
@NullMarked
package dev.prtriage.internal.workflow.fix;

import org.jspecify.annotations.NullMarked;
