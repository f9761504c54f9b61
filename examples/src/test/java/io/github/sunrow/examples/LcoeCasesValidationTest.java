package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the course's, and the thesis's tables 5.3 to 5.18 and section 3.20. */
class LcoeCasesValidationTest {
  private static Map<String, Double> figures;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    figures =
        new HashMap<>(
            Launch.figures("lazard", "58.4 USD/MWh by the simple formula, and of 49.9", folder));
    figures.putAll(Launch.figuresInFull("maria-elena", folder, "table 5.18", "figure 4.5"));
  }

  @ParameterizedTest
  @CsvSource({
    "annuity.5pct.25y, 14.1, 0.05",
    "annuity.10pct.20y, 8.5, 0.05",
    "annuity.15pct.40y, 6.6, 0.05",
    "wind.simple_lcoe, 58.4, 0.05",
    "wind.lazard_lcoe, 49.9, 0.05",
    "wind.equity_flow.year_1_musd, 22.9, 0.1",
    "wind.equity_flow.year_2_musd, 34.1, 0.1",
    "wind.equity_flow.last_musd, -2.2, 0.05",
    "wind.equity_value_20y_musd, 92.0, 0.05",
    "solar.lazard_lcoe, 30, 0.5",
    "irena.wind_with_grid, 41, 0.5",
    "irena.solar_with_grid, 53, 0.5",
    "price_path.2033, 30.7, 0.05",
    "wacc, 0.0492, 0.00001",
    "capex_2015.fixed, 165355519, 2",
    "capex_2015.tracker, 174567019, 2",
    "indexed_per_wp.fixed, 1.03, 0.01",
    "indexed_per_wp.tracker, 1.06, 0.01",
    "learning.slow_2050_per_wp, 0.13, 0.005",
    "performance_ratio.mainstream, 0.837, 0.002",
    "energy_mwh.mainstream.fixed, 145385, 300",
    "energy_mwh.bifacial.tracker, 213949, 600",
    "lcoe.low_cost.fixed, 80.72, 0.01",
    "lcoe.low_cost.tracker, 78.43, 0.01",
    "lcoe.mainstream.fixed, 80.02, 0.01",
    "lcoe.mainstream.tracker, 60.91, 0.01",
    "lcoe.all_black.fixed, 92.94, 0.01",
    "lcoe.all_black.tracker, 70.73, 0.01",
    "lcoe.high_efficiency.fixed, 87.28, 0.01",
    "lcoe.high_efficiency.tracker, 66.63, 0.01",
    "lcoe.bifacial.fixed, 79.29, 0.01",
    "lcoe.bifacial.tracker, 60.43, 0.01",
    "favourable.mainstream.fixed, 62.664, 0.02",
    "favourable.bifacial.tracker, 47.319, 0.02"
  })
  void reproducesThePublishedFigure(String id, double published, double tolerance) {
    assertThat(figures.get(id)).isCloseTo(published, within(tolerance));
  }

  @Test
  void ageingRaisesTheCostAndThePromotionLowersIt() {
    assertThat(figures.get("solar.degraded_lcoe")).isGreaterThan(figures.get("solar.lazard_lcoe"));
    assertThat(figures.get("uruguay.promoted_lcoe"))
        .isLessThan(figures.get("uruguay.general_lcoe"));
  }
}
