/** The library in other people's programs: small heaps and unusual class paths. */
package dev.prtriage.it.hosts;
