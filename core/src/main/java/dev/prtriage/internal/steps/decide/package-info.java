/** Rules, the validator and the policy give each finding its action. */
@NullMarked
package dev.prtriage.internal.steps.decide;

import org.jspecify.annotations.NullMarked;
