package dev.prtriage.internal.util;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made once, when it is first asked for. Safe across threads. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> make;
  private volatile @Nullable T value;

  private Lazy(Supplier<T> make) {
    this.make = make;
  }

  public static <T> Supplier<T> of(Supplier<T> make) {
    return new Lazy<>(make);
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : makeOnce();
  }

  private synchronized T makeOnce() {
    T known = value;
    if (known == null) {
      known = make.get();
      value = known;
    }
    return known;
  }
}
