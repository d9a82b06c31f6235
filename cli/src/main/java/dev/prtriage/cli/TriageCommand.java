package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import picocli.CommandLine.Mixin;

/** A command that reads findings, with the options that shape them. */
abstract class TriageCommand extends ForgeCommand {
  @Mixin final ReadingOptions reading = new ReadingOptions();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    reading.configure(builder, invocation);
  }
}
