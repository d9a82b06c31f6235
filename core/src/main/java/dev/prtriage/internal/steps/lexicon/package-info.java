/**
 * The word lists by which comments are read, by meaning. Each has examples in the test resource
 * that is named after its class, and {@code LexiconTest} runs them.
 */
@NullMarked
package dev.prtriage.internal.steps.lexicon;

import org.jspecify.annotations.NullMarked;
