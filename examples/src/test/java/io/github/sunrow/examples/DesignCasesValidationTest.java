package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Expected values are the Uruguay paper's tables II and III, and grid searches with pvlib where the
 * paper and the Geneva poster print no figure.
 */
class DesignCasesValidationTest {
  private static Map<String, Double> figures;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    figures = new HashMap<>(Launch.figures("uruguay", "The highest relative NPV", folder));
    figures.putAll(
        Launch.figuresInFull("geneva", folder, "Fixed area. Sweep", "Afternoon load", "East-west"));
    figures.putAll(Launch.figures("maria-elena", "The lowest LCOE is", folder));
  }

  @ParameterizedTest
  @CsvSource({
    "paper.dc_ac, 1.326, 0.001",
    "paper.capacity_factor, 0.240, 0.008",
    "paper.best_tilt_deg, 26, 2",
    "paper.best_of_C01_to_C04, 1, 0",
    "C01, 1.393, 0.1",
    "fixed_power.tilt_deg, 24, 5",
    "fixed_power.gcr, 0.46, 0.1",
    "fixed_area.tilt_deg, 14, 6",
    "fixed_area.gcr, 0.70, 0.1",
    "least_lcoe.per_mwh, 193, 10"
  })
  void reproducesTheFigure(String id, double expected, double tolerance) {
    assertThat(figures.get(id)).isCloseTo(expected, within(tolerance));
  }

  /** The level of C01 rests on a back-solved price, so the tests are held against it. */
  @ParameterizedTest
  @CsvSource({
    "C02, 1.390, 0.012", "C03, 1.376, 0.012", "C04, 1.373, 0.018", "C05, 1.152, 0.015",
    "C06, 1.150, 0.022", "C07, 1.137, 0.022", "C08, 1.134, 0.028", "S02, 1.14, 0.02",
    "S03, 0.92, 0.03", "S04, 0.73, 0.04", "S08, 2.40, 0.08", "S09, 1.73, 0.03",
    "S10, 0.93, 0.035", "S11, 1.46, 0.012", "S12, 1.42, 0.012", "S13, 1.36, 0.012",
    "optimum.relative_npv, 1.507, 0.05"
  })
  void differsFromTheFirstTestAsPublished(String id, double expected, double tolerance) {
    assertThat(figures.get(id) - figures.get("C01")).isCloseTo(expected - 1.393, within(tolerance));
  }

  @Test
  void dearerLandLowersTheReturnWhateverThePaperPrints() {
    assertThat(Stream.of("S07", "S06", "C01", "S05").map(figures::get).toList()).isSorted();
  }

  @Test
  void theTwoStepMethodDoesNotBeatTheDirectSearch() {
    assertThat(figures.get("two_step.loss")).isBetween(-1e-4, 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mainstream", "all_black", "high_efficiency", "bifacial"})
  void trackingAtMariaElenaGainsAboutWhatTheThesisAssumes(String module) {
    String id = "simulated.kwh_per_kwp." + module;
    assertThat(figures.get(id + ".tracker") / figures.get(id + ".fixed"))
        .isCloseTo(1.33, within(0.08));
  }
}
