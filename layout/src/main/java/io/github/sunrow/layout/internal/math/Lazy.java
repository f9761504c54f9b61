package io.github.sunrow.layout.internal.math;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when it is first asked for, by whichever thread. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> supplier;
  private volatile @Nullable T value;

  private Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  /** Keeps what a supplier gives. */
  public static <T> Supplier<T> of(Supplier<T> supplier) {
    return new Lazy<>(supplier);
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : workOut();
  }

  private synchronized T workOut() {
    T known = value;
    if (known == null) {
      known = supplier.get();
      value = known;
    }
    return known;
  }
}
