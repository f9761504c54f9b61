package io.github.sunrow.examples;

import io.github.sunrow.examples.MariaElena.Structure;
import io.github.sunrow.examples.MariaElena.Technology;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;

/**
 * The thesis's chapter 5: investment, energy and LCOE of five kinds of module on two structures.
 */
final class MariaElenaCase implements Case {
  /** Table 5.13, in the order of {@link Technology}, fixed and then tracking. */
  private static final String[][] ENERGY = {
    {"135,578", "141,737"},
    {"145,385", "193,845"},
    {"135,380", "180,336"},
    {"145,148", "192,746"},
    {"160,864", "213,949"}
  };

  /** Table 5.14. */
  private static final String[][] LCOE = {
    {"80.72", "78.43"},
    {"80.02", "60.91"},
    {"92.94", "70.73"},
    {"87.28", "66.63"},
    {"79.29", "60.43"}
  };

  /** Table 5.18. */
  private static final String[][] FAVOURABLE = {
    {"63.211", "61.419"},
    {"62.664", "47.696"},
    {"72.783", "55.389"},
    {"68.351", "52.173"},
    {"55.994", "47.319"}
  };

  @Override
  public String name() {
    return "maria-elena";
  }

  @Override
  public String summary() {
    return "Budget, energy and LCOE of a 71 MWp plant in Chile";
  }

  @Override
  public boolean takesWeather() {
    return true;
  }

  @Override
  public void run(CaseRun run) {
    run.introduce("A 71 MWp plant at María Elena, Chile, after a thesis by M. I. Miranda Fuentes.");
    run.screen().detail(MariaElena.budgetOf2015(Structure.FIXED).estimate());
    investment(run);
    double ratio =
        MariaElena.yieldEstimate(Technology.MAINSTREAM, Structure.FIXED).performanceRatio();
    designs(
            run.compare("Energy before degradation, MWh a year (table 5.13)"),
            "energy_mwh",
            ENERGY,
            (module, structure) -> MariaElena.yieldEstimate(module, structure).energyMwh())
        .add("performance_ratio.mainstream", "Mainstream's performance ratio", "0.837", ratio)
        .print("From annex B's areas, and its efficiencies and losses as rounded in print.");
    designs(
            run.compare("Project LCOE, nominal, USD/MWh (table 5.14)"),
            "lcoe",
            LCOE,
            (module, structure) ->
                MariaElena.project(module, structure).appraise().nominalLcoePerMwh())
        .print("With table 5.13's energies, and the investment and O&M that annex C implies.");
    designs(
            run.compare("The favourable scenario, USD/MWh (table 5.18)"),
            "favourable",
            FAVOURABLE,
            (module, structure) ->
                MariaElena.favourable(module, structure).appraise().nominalLcoePerMwh())
        .print(
            "The table follows from 15 % less investment at 3.548 %, both back-solved from it; the",
            "text states 20 % and 2.34 %. Its fixed bifacial figure is a slip.");
    MariaElenaSimulation.run(run);
  }

  private static void investment(CaseRun run) {
    double fixed = MariaElena.budgetOf2015(Structure.FIXED).estimate().total();
    double tracker = MariaElena.budgetOf2015(Structure.TRACKER).estimate().total();
    double learnt = MariaElena.MODULE_LEARNING.costIn(2050, MariaElena.SLOW_GROWTH);
    run.compare("Investment and its cost")
        .add("capex_2015.fixed", "90 MW in 2015, fixed, USD", "165,355,519", fixed)
        .add("capex_2015.tracker", "90 MW in 2015, tracker, USD", "174,567,019", tracker)
        .add("indexed_per_wp.fixed", "Indexed, fixed, USD/Wp", "1.03", indexed(Structure.FIXED))
        .add(
            "indexed_per_wp.tracker",
            "Indexed, tracker, USD/Wp",
            "1.06",
            indexed(Structure.TRACKER))
        .add("learning.slow_2050_per_wp", "Modules in 2050, slow growth, USD/Wp", "0.13", learnt)
        .add("wacc", "WACC", "0.0492", MariaElena.WACC.rate())
        .print("The indexed costs of table 5.9 leave out the inverters as well as the modules.");
  }

  private static double indexed(Structure structure) {
    double wp = 1000 * MariaElena.REFERENCE_SIZE.dcKwp().orElseThrow();
    return MariaElena.indexedBudget(structure).estimate().total() / wp;
  }

  private static Comparison designs(
      Comparison table,
      String prefix,
      String[][] published,
      ToDoubleBiFunction<Technology, Structure> figure) {
    Technology[] modules = Technology.values();
    Structure[] structures = Structure.values();
    for (int i = 0; i < modules.length; i++) {
      for (int j = 0; j < structures.length; j++) {
        String design = (modules[i] + "." + structures[j]).toLowerCase(Locale.ROOT);
        String label = design.replace("_", " ").replace(".", ", ");
        double value = figure.applyAsDouble(modules[i], structures[j]);
        table.add(prefix + "." + design, label, published[i][j], value);
      }
    }
    return table;
  }
}
