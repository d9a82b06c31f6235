package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.util.HashSet;
import java.util.Set;

/**
 * Ends the paging of one list when it goes in circles, never ends or grows too long. Safe across
 * threads.
 */
public final class PageGuard {
  private static final int MOST_ITEMS = 100_000;
  private static final int MOST_PAGES = 1_000;

  private final String list;
  private final Set<String> cursors = new HashSet<>();
  private long items;

  /** Takes the list's name, such as "review threads". */
  public PageGuard(String list) {
    this.list = list;
  }

  /** Call it before asking for the page at a cursor or page number. */
  public synchronized void next(Object cursor) {
    if (!cursors.add(cursor.toString())) {
      throw new ForgeException(
          ErrorCode.BAD_RESPONSE,
          "The pages of "
              + list
              + " do not advance: the forge named the same page twice. Try again, and check any proxy or cache in between.");
    }
    expectPages(cursors.size());
  }

  /** Call it with the size of each page that arrives. */
  public synchronized void count(int pageSize) {
    items += pageSize;
    expectItems(items);
  }

  /** Refuses at once a total that the forge announces. */
  public void expectItems(long total) {
    refuseAbove(MOST_ITEMS, total, "items");
  }

  /** Refuses at once a number of pages that the forge announces. */
  public void expectPages(long total) {
    refuseAbove(MOST_PAGES, total, "pages");
  }

  private void refuseAbove(int limit, long total, String unit) {
    if (total > limit) {
      throw new ForgeException(
          ErrorCode.TOO_LARGE,
          "The list of "
              + list
              + " has more than "
              + limit
              + " "
              + unit
              + ", which is the limit. If it is not really that long, check the API address and any proxy in between.");
    }
  }
}
