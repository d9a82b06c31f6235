package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;

/**
 * A bot's free prose, with what the forge and the bot's profile prove about it.
 *
 * @param prose the comment without its notices, and without the folds that a parser has read
 * @param hasThreads whether inline comments or other points came with it
 * @param allClear whether it approves, or has a notice that nothing was found
 * @param describes whether it stands where the bot only describes the change, or its own work
 */
public record BotSummary(
    ParserInput input,
    List<Block> prose,
    boolean hasThreads,
    boolean allClear,
    boolean describes) {}
