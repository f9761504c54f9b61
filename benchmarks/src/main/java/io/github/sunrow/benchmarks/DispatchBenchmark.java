package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Weather;
import io.github.sunrow.examples.Climates;
import io.github.sunrow.storage.Dispatcher;
import io.github.sunrow.storage.Foresight;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;

/** A year of a five-hour battery beside 130 MWp of sun, at made-up prices with cheap middays. */
public class DispatchBenchmark extends Defaults {
  private final double[] generationKw = new double[8760];
  private final double[] pricePerMwh = new double[8760];

  private final Dispatcher dayAhead =
      Dispatcher.builder()
          .battery(
              Battery.builder()
                  .powerKw(80_000)
                  .storedEnergyKwh(400_000)
                  .chargeEfficiency(0.93)
                  .dischargeEfficiency(0.93)
                  .build())
          .exportLimitKw(100_000)
          .build();
  private final Dispatcher perfect = dayAhead.toBuilder().foresight(Foresight.PERFECT).build();
  private final Dispatcher importing = perfect.toBuilder().importLimitKw(80_000).build();

  /** For JMH. */
  public DispatchBenchmark() {
    Weather weather = Climates.salto();
    Random random = new Random(1);
    for (int hour = 0; hour < generationKw.length; hour++) {
      double ghi = weather.ghiWPerM2(hour);
      generationKw[hour] = 130 * ghi;
      pricePerMwh[hour] = 80 - 0.1 * ghi + 15 * random.nextGaussian();
    }
  }

  /** With prices known a day ahead. */
  @Benchmark
  public double dayAhead() {
    return dayAhead.dispatch(generationKw, pricePerMwh).revenue();
  }

  /** With perfect foresight, which is the problem that a linear programme solves. */
  @Benchmark
  public double perfect() {
    return perfect.dispatch(generationKw, pricePerMwh).revenue();
  }

  /** With imports too, so that each negative price splits the value curve. */
  @Benchmark
  public double importing() {
    return importing.dispatch(generationKw, pricePerMwh).revenue();
  }

  /** Prints, as JSON, the cases that pvlib/dispatch.py gives to HiGHS, and Sunrow's revenues. */
  public static void main(String[] args) {
    DispatchBenchmark work = new DispatchBenchmark();
    System.out.println(
        "{\"perfect\": %s,\n\"importing\": %s}"
            .formatted(work.json(work.perfect), work.json(work.importing)));
  }

  private String json(Dispatcher dispatcher) {
    Battery battery = dispatcher.battery();
    return PeerInputs.json(
        Map.of(
            "power", battery.powerKw(),
            "store", battery.storedEnergyKwh(),
            "charge_efficiency", battery.chargeEfficiency(),
            "discharge_efficiency", battery.dischargeEfficiency(),
            "export", dispatcher.exportLimitKw().orElseThrow(),
            "import", dispatcher.importLimitKw(),
            "generation", Arrays.toString(generationKw),
            "prices", Arrays.toString(pricePerMwh),
            "revenue", dispatcher.dispatch(generationKw, pricePerMwh).revenue()));
  }
}
