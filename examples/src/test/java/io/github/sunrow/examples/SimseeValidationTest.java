package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Ppa.Payment;
import io.github.sunrow.resource.Generation;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimseeValidationTest {
  /** The course's figures; the gain from tilting is pvlib's. */
  @Test
  void reproducesTheCourse(@TempDir Path folder) throws Exception {
    Map<String, Double> figures = Launch.figures("simsee", "The wind farm breaks even at", folder);
    assertThat(figures.get("cegh.variance.wind")).isCloseTo(1, within(0.02));
    assertThat(figures.get("cegh.variance.temperature")).isCloseTo(1, within(0.05));
    assertThat(figures.get("cegh.refit.a_wind")).isCloseTo(0.8691, within(0.005));
    assertThat(figures.get("cegh.refit.a_sun")).isCloseTo(0.7231, within(0.005));
    assertThat(figures.get("cegh.refit.a_temperature")).isCloseTo(0.9824, within(0.005));
    assertThat(figures.get("wind.turbine_mw_at_7_5")).isCloseTo(1.2895, within(1e-9));
    assertThat(figures.get("wind.availability")).isCloseTo(0.95, within(0.005));
    assertThat(figures.get("wind.mean_repair_hours")).isCloseTo(48, within(3.0));
    assertThat(figures.get("solar.tilted_over_horizontal")).isCloseTo(1.08, within(0.035));
    assertThat(figures.get("solar.capacity_factor")).isCloseTo(0.21, within(0.025));
  }

  @Test
  void theBreakEvenPriceIsTheYearlyCostOverTheEnergyPaidFor() {
    Generation run = Simsee.elNaranjal().run(Climates.salto(), 1).withExportLimitMw(30);
    double yearlyCost = 50_000 * (950 * 0.1 / (1 - Math.pow(1.1, -20)) + 13);
    assertThat(run.annualCurtailedMwh()).isGreaterThan(1000);
    assertThat(Simsee.solarProject(run, Payment.ENERGY_AVAILABLE).appraise().breakEvenPricePerMwh())
        .isCloseTo(yearlyCost / run.annualAvailableMwh(), within(1e-4));
    assertThat(Simsee.solarProject(run, Payment.ENERGY_DELIVERED).appraise().breakEvenPricePerMwh())
        .isCloseTo(yearlyCost / run.annualDeliveredMwh(), within(1e-4));
  }
}
