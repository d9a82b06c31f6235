/** Short programs that use the library as its users do. */
@NullMarked
package dev.prtriage.examples;

import org.jspecify.annotations.NullMarked;
