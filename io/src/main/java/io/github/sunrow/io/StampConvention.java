package io.github.sunrow.io;

/** What a stamp means. A stamp is the time that is written on a row of a file. */
public enum StampConvention {
  /** The values are averages over the step that begins at the stamp. */
  START,
  /** The values are averages over the step that is centred on the stamp. */
  MIDDLE,
  /** The values are averages over the step that ends at the stamp. */
  END,
  /** The values were sampled at the stamp, and stand for the step that is centred on it. */
  INSTANT
}
