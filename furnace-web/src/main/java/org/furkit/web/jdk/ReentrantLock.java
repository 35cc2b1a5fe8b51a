package org.furkit.web.jdk;

/** Stands in for {@code java.util.concurrent.locks.ReentrantLock}. One thread never waits. */
public final class ReentrantLock {
  public boolean tryLock() {
    return true;
  }

  public void lock() {}

  public void unlock() {}
}
