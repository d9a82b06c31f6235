package dev.prtriage.fake;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Decides which requests are disturbed. Counting starts at 1, from when a rule is added. */
public final class Faults {
  private final FakeForge forge;
  private final List<Rule> rules = new CopyOnWriteArrayList<>();
  private final AtomicInteger fired = new AtomicInteger();

  Faults(FakeForge forge) {
    this.forge = forge;
  }

  public void atRequest(int n, Fault fault) {
    once(nth(n, request -> true), fault);
  }

  public void atWrite(int n, Fault fault) {
    once(nth(n, FakeRequest::isWrite), fault);
  }

  public void once(Predicate<FakeRequest> which, Fault fault) {
    always(nth(1, which), fault);
  }

  public void always(Predicate<FakeRequest> which, Fault fault) {
    replace(which, request -> fault.answer(forge, request));
  }

  /** Answers these requests in the test's own way. Such answers may run side by side. */
  public void replace(Predicate<FakeRequest> which, Function<FakeRequest, FakeResponse> answer) {
    rules.add(new Rule(which, answer));
  }

  /** Carries these requests out, and changes their answers. */
  public void rewrite(Predicate<FakeRequest> which, UnaryOperator<FakeResponse> change) {
    replace(which, request -> change.apply(forge.carryOut(request)));
  }

  /** Runs something, such as a push, just before the first such request is carried out. */
  public void before(Predicate<FakeRequest> which, Runnable event) {
    replace(
        nth(1, which),
        request -> {
          synchronized (forge) {
            event.run();
            return forge.carryOut(request);
          }
        });
  }

  /** Returns how many requests met a rule, so that a sweep knows when it has passed the last. */
  public int fired() {
    return fired.get();
  }

  public void clear() {
    rules.clear();
    fired.set(0);
  }

  /** Matches the requests whose method, path, query or body holds the text. */
  public static Predicate<FakeRequest> containing(String text) {
    return request -> request.signature().contains(text);
  }

  /** Matches only the n-th of these requests. */
  public static Predicate<FakeRequest> nth(int n, Predicate<FakeRequest> which) {
    AtomicInteger seen = new AtomicInteger();
    return request -> which.test(request) && seen.incrementAndGet() == n;
  }

  FakeResponse answer(FakeRequest request) {
    // Every rule sees every request, or its count would depend on the others.
    List<Rule> met = rules.stream().filter(rule -> rule.which().test(request)).toList();
    if (met.isEmpty()) {
      return forge.carryOut(request);
    }
    fired.incrementAndGet();
    return met.get(0).answer().apply(request);
  }

  private record Rule(Predicate<FakeRequest> which, Function<FakeRequest, FakeResponse> answer) {}
}
