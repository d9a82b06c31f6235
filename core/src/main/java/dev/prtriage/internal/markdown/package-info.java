/**
 * Reads single lines and paragraphs of comments: markup, labels, places and boilerplate. Every
 * pattern here is bounded or possessive, because the text is other people's.
 */
@NullMarked
package dev.prtriage.internal.markdown;

import org.jspecify.annotations.NullMarked;
