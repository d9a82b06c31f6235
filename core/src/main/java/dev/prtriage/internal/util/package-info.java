/** What the JDK lacks, for the core and the adapters. */
@NullMarked
package dev.prtriage.internal.util;

import org.jspecify.annotations.NullMarked;
