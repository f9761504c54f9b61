package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import java.util.Optional;
import java.util.OptionalDouble;

/** What lies between a plant's sub-parks and its meter. */
public abstract class GridConnection {
  GridConnection() {}

  /** A meter at the transformers, which takes all that the plant delivers. */
  public static GridConnection direct() {
    return new AutoValue_GridConnection_Value(
        Optional.empty(), OptionalDouble.empty(), 0, OptionalDouble.empty(), 0);
  }

  /**
   * Three-phase medium-voltage feeders that chain the sub-parks to a meter at the field's edge.
   *
   * @param mvVoltageKv between phases
   * @param distanceM from the field's edge on to the meter
   */
  public static GridConnection byFeeders(Cable mvCable, double mvVoltageKv, double distanceM) {
    return new AutoValue_GridConnection_Value(
        Optional.of(Args.notNull("mvCable", mvCable)),
        OptionalDouble.of(Args.inRange("mvVoltageKv", mvVoltageKv, 1, 150)),
        Args.nonNegative("distanceM", distanceM),
        OptionalDouble.empty(),
        0);
  }

  /** The feeders' cable, where there are feeders. */
  public abstract Optional<Cable> mvCable();

  /** The feeders' voltage between phases, kV, where there are feeders. */
  public abstract OptionalDouble mvVoltageKv();

  /** From the field's edge to the meter, m. */
  public abstract double distanceM();

  /** The most that the grid takes from the whole plant, kW, where there is a limit. */
  public abstract OptionalDouble exportLimitKw();

  /** A copy through which the whole plant exports at most this many kW. */
  public final GridConnection withExportLimitKw(double exportLimitKw) {
    OptionalDouble limit = OptionalDouble.of(Args.positive("exportLimitKw", exportLimitKw));
    return new AutoValue_GridConnection_Value(
        mvCable(), mvVoltageKv(), distanceM(), limit, importLimitKw());
  }

  /** The most at which a battery may charge from the grid, kW; 0 unless given. */
  public abstract double importLimitKw();

  /** A copy through which a battery may charge at up to this many kW, at the market's price. */
  public final GridConnection withImportLimitKw(double importLimitKw) {
    double limit = Args.nonNegative("importLimitKw", importLimitKw);
    return new AutoValue_GridConnection_Value(
        mvCable(), mvVoltageKv(), distanceM(), exportLimitKw(), limit);
  }

  abstract Message message();

  @Override
  public final String toString() {
    return message().toString();
  }

  @AutoValue
  abstract static class Value extends GridConnection implements Message.Worded {
    @Override
    public final Message message() {
      Message feeders =
          mvCable().isEmpty()
              ? Message.of("core.direct-connection", "direct")
              : Message.of(
                  "core.feeders",
                  "{0} feeders at {1} kV",
                  mvCable().get(),
                  mvVoltageKv().orElseThrow());
      Message limited =
          exportLimitKw().isEmpty()
              ? feeders
              : Message.of(
                  "core.export-limit", "{0}, up to {1} kW", feeders, exportLimitKw().getAsDouble());
      return importLimitKw() == 0
          ? limited
          : Message.of(
              "core.import-limit", "{0}, importing up to {1} kW", limited, importLimitKw());
    }
  }
}
