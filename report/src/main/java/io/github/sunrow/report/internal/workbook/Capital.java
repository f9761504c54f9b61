package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.constant;
import static io.github.sunrow.report.internal.workbook.Formula.sum;

import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.Budget;
import io.github.sunrow.finance.BudgetLine;
import io.github.sunrow.finance.Investment;
import io.github.sunrow.finance.PlantSize;
import io.github.sunrow.finance.Project;
import io.github.sunrow.report.internal.document.Assets;
import io.github.sunrow.report.internal.document.Material;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The investment, line by line and by kind of asset, and the sizes that costs are multiplied by.
 */
final class Capital {
  private static final List<Asset> ASSETS = List.of(Asset.values());
  private static final int QUANTITY = 1;
  private static final int PRICE = 3;
  private static final int INDEX = 4;
  private static final int TOTAL = 5;
  private static final int TODAY = 6;
  private static final int AT_BASE_DATE = TODAY + ASSETS.size();

  private final Words words;
  private final Sheet sheet;
  private final Subtotals subtotals;
  private final Map<String, Formula> sizes = new HashMap<>();
  private final List<Integer> plantRows = new ArrayList<>();
  private final Map<BudgetLine, Integer> budgetRows = new LinkedHashMap<>();
  private final boolean indexed;
  private final int totalRow;

  /** Without materials, the plant's own investment is a sum for each kind of asset. */
  Capital(Inputs inputs, Project project, List<Material> materials) {
    words = inputs.words();
    subtotals = inputs.subtotals();
    PlantSize size = project.size();
    size.dcKwp().ifPresent(kwp -> sizes.put("kWp", inputs.amount("DC power", kwp, "kWp")));
    size.acKw().ifPresent(kw -> sizes.put("kW", inputs.amount("AC power", kw, "kW")));
    size.landM2().ifPresent(m2 -> sizes.put("m²", inputs.amount("Land", m2, "m²")));
    List<BudgetLine> lines = project.terms().budget().map(Budget::lines).orElse(List.of());
    indexed = lines.stream().anyMatch(line -> line.index().isPresent());
    String name = words.say("Investment");
    sheet =
        new Sheet(
            name,
            name,
            words.say("Money is in ¤. Change the blue cells, and the results follow."),
            46,
            14,
            16,
            16,
            9,
            16);
    List<String> headings = new ArrayList<>();
    Stream.of("Item", "Quantity", "Unit", "Unit price", "Index", "Amount")
        .forEach(h -> headings.add(words.say(h)));
    ASSETS.forEach(asset -> headings.add(Assets.name(words, asset)));
    if (indexed) {
      ASSETS.forEach(
          asset -> headings.add(words.say("{}, before indexing", Assets.name(words, asset))));
    }
    int first = sheet.headings(headings) + 1;
    sheet.freeze();
    (materials.isEmpty() ? sums(project.plantInvestment()) : materials).forEach(this::add);
    lines.forEach(this::add);
    totalRow = sheet.addRow();
    sheet.text(totalRow, 0, words.say("Total"), Sheet.Role.STRONG);
    for (int column = TOTAL; column < AT_BASE_DATE; column++) {
      sheet.formula(
          totalRow,
          column,
          sum(sheet.range(first, column, totalRow - 1, column)),
          Format.AMOUNT,
          Sheet.Role.STRONG);
    }
  }

  private List<Material> sums(Investment plant) {
    return ASSETS.stream()
        .filter(asset -> plant.amount(asset) > 0)
        .map(
            asset -> new Material(Assets.name(words, asset), "", 1, "", plant.amount(asset), asset))
        .toList();
  }

  private void add(Material material) {
    int row = sheet.addRow();
    Formula cost =
        count(row, material.quantity())
            .times(priced(row, material.name(), material.unit(), material.price(), Format.PRICE));
    spread(row, TODAY, asset -> asset == material.asset() ? cost : ZERO);
    plantRows.add(row);
  }

  private void add(BudgetLine line) {
    int row = sheet.addRow();
    Format format = line.basis() == BudgetLine.Basis.SHARE ? Format.PERCENT : Format.PRICE;
    Formula unitPrice = priced(row, line.name(), unit(line), line.price(), format);
    Formula quantity = quantity(row, line);
    // A share's quantity is its whole base, of which each kind of asset has its own part.
    Formula price =
        unitPrice.times(
            line.basis() == BudgetLine.Basis.SHARE ? constant(line.quantity()) : quantity);
    if (indexed) {
      spread(row, AT_BASE_DATE, asset -> price.times(units(line, asset, AT_BASE_DATE)));
    }
    if (line.index().isPresent()) {
      Formula index =
          sheet.number(row, INDEX, line.index().get().factor(), Format.FACTOR, Sheet.Role.INPUT);
      spread(
          row, TODAY, asset -> sheet.cell(row, AT_BASE_DATE + ASSETS.indexOf(asset)).times(index));
    } else {
      spread(row, TODAY, asset -> price.times(units(line, asset, TODAY)));
    }
    budgetRows.put(line, row);
  }

  private static String unit(BudgetLine line) {
    return switch (line.basis()) {
      case LUMP_SUM -> "";
      case PER_WP -> "Wp";
      case PER_WAC -> "Wac";
      case PER_M2 -> "m²";
      case SHARE -> "¤";
    };
  }

  /** Fills the cell of what a line's price is multiplied by. Only a lump sum's is an input. */
  private Formula quantity(int row, BudgetLine line) {
    if (line.basis() == BudgetLine.Basis.LUMP_SUM) {
      return count(row, line.quantity());
    }
    Formula units =
        switch (line.basis()) {
          case PER_WP -> constant(1000).times(size("kWp"));
          case PER_WAC -> constant(1000).times(size("kW"));
          case PER_M2 -> size("m²");
          default -> wholeBase(line, line.index().isPresent() ? AT_BASE_DATE : TODAY);
        };
    sheet.formula(
        row, QUANTITY, constant(line.quantity()).times(units), Format.AMOUNT, Sheet.Role.PLAIN);
    return sheet.cell(row, QUANTITY);
  }

  private Formula count(int row, double quantity) {
    sheet.number(
        row,
        QUANTITY,
        quantity,
        Format.decimals(quantity == Math.rint(quantity) ? 0 : 2),
        Sheet.Role.INPUT);
    return sheet.cell(row, QUANTITY);
  }

  /** Fills a line's name, unit and price, and returns the price. */
  private Formula priced(int row, String name, String unit, double price, Format format) {
    sheet.text(row, 0, name, Sheet.Role.PLAIN);
    sheet.text(row, QUANTITY + 1, words.say(unit), Sheet.Role.PLAIN);
    sheet.number(row, PRICE, price, format, Sheet.Role.INPUT);
    return sheet.cell(row, PRICE);
  }

  private void spread(int row, int from, Function<Asset, Formula> amount) {
    for (int i = 0; i < ASSETS.size(); i++) {
      sheet.formula(row, from + i, amount.apply(ASSETS.get(i)), Format.AMOUNT, Sheet.Role.PLAIN);
    }
    if (from == TODAY) {
      sheet.formula(
          row,
          TOTAL,
          sum(sheet.range(row, TODAY, row, AT_BASE_DATE - 1)),
          Format.AMOUNT,
          Sheet.Role.PLAIN);
    }
  }

  /** A share's base in one kind of asset; for any other line, 1 if it is of that kind. */
  private Formula units(BudgetLine line, Asset asset, int from) {
    if (line.basis() == BudgetLine.Basis.SHARE && line.asset().isEmpty()) {
      // A mark-up on the inverters counts as equipment.
      return switch (asset) {
        case EQUIPMENT -> base(line, from, Asset.EQUIPMENT, Asset.INVERTERS);
        case INVERTERS -> ZERO;
        default -> base(line, from, asset, asset);
      };
    }
    if (asset != line.asset().orElse(Asset.EQUIPMENT)) {
      return ZERO;
    }
    return line.basis() == BudgetLine.Basis.SHARE ? wholeBase(line, from) : ONE;
  }

  private Formula wholeBase(BudgetLine share, int from) {
    return base(share, from, ASSETS.get(0), ASSETS.get(ASSETS.size() - 1));
  }

  /** The sum over a share's lines, for the kinds of asset from one to another. */
  private Formula base(BudgetLine share, int from, Asset first, Asset last) {
    List<String> names = share.shareOf();
    Formula plant =
        names.isEmpty() || names.contains(Budget.PLANT)
            ? sumOver(plantRows, TODAY, first, last)
            : ZERO;
    List<Integer> rows =
        budgetRows.entrySet().stream()
            .filter(
                e ->
                    names.isEmpty()
                        || names.contains(e.getKey().name())
                        || names.contains(e.getKey().group()))
            .map(Map.Entry::getValue)
            .toList();
    return plant.plus(sumOver(rows, from, first, last));
  }

  private Formula sumOver(List<Integer> rows, int from, Asset first, Asset last) {
    List<Formula> blocks = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (i == rows.size() - 1 || rows.get(i + 1) > rows.get(i) + 1) {
        blocks.add(
            sum(
                sheet.range(
                    rows.get(start),
                    from + ASSETS.indexOf(first),
                    rows.get(i),
                    from + ASSETS.indexOf(last))));
        start = i + 1;
      }
    }
    return subtotals.sum(blocks.stream());
  }

  /** The plant's size in kWp, kW or m². A project has each one that its costs need. */
  Formula size(String unit) {
    return Objects.requireNonNull(sizes.get(unit));
  }

  Formula total() {
    return sheet.cell(totalRow, TOTAL);
  }

  Formula amount(Asset asset) {
    return sheet.cell(totalRow, TODAY + ASSETS.indexOf(asset));
  }

  Formula depreciable() {
    return total().minus(amount(Asset.LAND));
  }

  Sheet sheet() {
    return sheet;
  }
}
