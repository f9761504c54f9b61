package io.github.sunrow.finance;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A {@link Budget} priced for one plant. Amounts are today's, after each line's index. */
public final class Estimate {

  private final List<BudgetLine> lines;
  private final Investment plant;
  private final Investment[] atBaseDate;
  private final Investment[] today;

  private Estimate(Budget budget, Investment plant) {
    this.lines = budget.lines();
    this.plant = plant;
    this.atBaseDate = new Investment[lines.size()];
    this.today = new Investment[lines.size()];
  }

  static Estimate of(Budget budget, PlantSize size, Investment plant) {
    Estimate estimate = new Estimate(budget, plant);
    for (int i = 0; i < estimate.lines.size(); i++) {
      estimate.price(i, size);
    }
    return estimate;
  }

  private void price(int position, PlantSize size) {
    BudgetLine line = lines.get(position);
    atBaseDate[position] = amount(position, size, atBaseDate);
    if (line.index().isPresent()) {
      today[position] = atBaseDate[position].scaledBy(line.index().get().factor());
    } else {
      today[position] =
          line.basis() == BudgetLine.Basis.SHARE
              ? amount(position, size, today)
              : atBaseDate[position];
    }
  }

  private Investment amount(int position, PlantSize size, Investment[] above) {
    BudgetLine line = lines.get(position);
    Investment units =
        switch (line.basis()) {
          case LUMP_SUM -> equipment(1);
          case PER_WP -> equipment(1000 * size.dcKwpFor(line.name()));
          case PER_WAC -> equipment(1000 * size.acKwFor(line.name()));
          case PER_M2 -> equipment(size.landM2For(line.name()));
          case SHARE -> baseOfShare(position, above);
        };
    Investment amount = units.scaledBy(line.price() * line.quantity());
    return line.asset().map(asset -> Investment.of(asset, amount.total())).orElse(amount);
  }

  private static Investment equipment(double amount) {
    return Investment.of(Asset.EQUIPMENT, amount);
  }

  /** A mark-up on the inverters is not part of what replacing them costs, so it is equipment. */
  private Investment baseOfShare(int position, Investment[] above) {
    BudgetLine line = lines.get(position);
    List<String> names = line.shareOf();
    boolean withPlant = names.isEmpty() || names.contains(Budget.PLANT);
    Investment base = withPlant ? plant : Investment.NONE;
    boolean found = withPlant && plant.total() > 0;
    for (int i = 0; i < position; i++) {
      if (line.isShareOf(lines.get(i))) {
        base = base.plus(above[i]);
        found = true;
      }
    }
    if (!found) {
      throw Args.refused(
          "\"%s\" is a share of the plant's own investment, but no capex was given.", line.name());
    }
    return equipment(base.equipment() + base.inverters())
        .plus(Asset.CIVIL_WORKS, base.civilWorks())
        .plus(Asset.LAND, base.land());
  }

  private Investment withPlant(Investment[] amounts) {
    Investment sum = plant;
    for (Investment amount : amounts) {
      sum = sum.plus(amount);
    }
    return sum;
  }

  /** The whole investment by kind of asset, including the project's own {@code capex}. */
  public Investment investment() {
    return withPlant(today);
  }

  /** The whole investment. */
  public double total() {
    return investment().total();
  }

  /** The whole investment before any index. */
  public double totalAtBaseDate() {
    return withPlant(atBaseDate).total();
  }

  /** The amount of each line by its name, in the budget's order. */
  public Map<String, Double> amountsByLine() {
    return sums(BudgetLine::name);
  }

  /** The amount of each group by its name, in order; a line in no group stands for itself. */
  public Map<String, Double> amountsByGroup() {
    return sums(line -> line.group().isEmpty() ? line.name() : line.group());
  }

  private Map<String, Double> sums(Function<BudgetLine, String> key) {
    Map<String, Double> sums = new LinkedHashMap<>();
    if (plant.total() > 0) {
      sums.put(Budget.PLANT, plant.total());
    }
    for (int i = 0; i < lines.size(); i++) {
      sums.merge(key.apply(lines.get(i)), today[i].total(), Double::sum);
    }
    return Collections.unmodifiableMap(sums);
  }

  @Override
  public String toString() {
    TextTable table = new TextTable("Estimate", "lllr");
    if (plant.total() > 0) {
      table.row("", Budget.PLANT, "", Text.fixed(plant.total(), 0));
    }
    for (int i = 0; i < lines.size(); i++) {
      BudgetLine line = lines.get(i);
      table.row(line.group(), line.name(), line.describePrice(), Text.fixed(today[i].total(), 0));
    }
    return table.row("", "Total", "", Text.fixed(total(), 0)).toString();
  }
}
