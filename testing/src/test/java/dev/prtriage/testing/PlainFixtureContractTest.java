package dev.prtriage.testing;

import java.lang.reflect.Proxy;

/** A subclass that knows only {@link Fixture} still passes, and the newer parts are skipped. */
class PlainFixtureContractTest extends ForgeContract {
  @Override
  protected Fixture openPullRequest() {
    Fixture full = new InMemoryForgeContractTest().openPullRequest();
    return (Fixture)
        Proxy.newProxyInstance(
            Fixture.class.getClassLoader(),
            new Class<?>[] {Fixture.class},
            (proxy, method, arguments) -> method.invoke(full, arguments));
  }
}
