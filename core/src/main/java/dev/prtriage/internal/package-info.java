/** Implementation. Nothing in or below this package is API. */
@NullMarked
package dev.prtriage.internal;

import org.jspecify.annotations.NullMarked;
