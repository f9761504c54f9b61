package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.TextTable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An itemised investment: lines in order, in groups, each at a unit price or a share of those above
 * it. It holds no size, so one budget can price many plants.
 */
@AutoValue
@SuppressWarnings("AutoValueImmutableFields") // The list is unmodifiable.
public abstract class Budget {
  /**
   * The name by which a share refers to the project's own {@code capex}, which is outside the
   * budget.
   */
  public static final String PLANT = "Plant";

  private static final Pattern ACCENTS_AND_END_MARKS =
      Pattern.compile("[\\u0300-\\u036f\\s]|[.,:;]$");

  Budget() {}

  /** These lines, in order. */
  public static Budget of(BudgetLine... lines) {
    return of(Arrays.asList(Args.notNull("lines", lines)));
  }

  /** These lines, in order. A name used twice, or a share of what is not above it, is refused. */
  public static Budget of(List<BudgetLine> lines) {
    Set<String> names = new HashSet<>();
    Set<String> above = new HashSet<>(Set.of(PLANT));
    Map<String, String> closedBy = new HashMap<>();
    for (BudgetLine line : Args.notNull("lines", lines)) {
      if (!names.add(Args.notNull("a line", line).name())) {
        throw Args.refused("Two lines of the budget are named \"%s\".", line.name());
      }
      if (closedBy.containsKey(line.group())) {
        throw Args.refused(
            "\"%s\" must come before \"%s\", which is a share of its group \"%s\".",
            line.name(), closedBy.get(line.group()), line.group());
      }
      for (String base : line.shareOf()) {
        if (!base.equals(line.group())) {
          closedBy.putIfAbsent(base, line.name());
        }
        if (!above.contains(base)) {
          throw Args.refused(
              "\"%s\" is a share of \"%s\", but no line or group above it has that name.",
              line.name(), base);
        }
      }
      above.add(line.name());
      above.add(line.group());
    }
    refuseLookalikeGroups(lines);
    return new AutoValue_Budget(List.copyOf(lines));
  }

  /** A share of "Works" would silently leave out the lines of "works". */
  private static void refuseLookalikeGroups(List<BudgetLine> lines) {
    Map<String, String> spellings = new HashMap<>();
    for (String group : lines.stream().map(BudgetLine::group).distinct().toList()) {
      String plain = Normalizer.normalize(group, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
      String other =
          spellings.putIfAbsent(ACCENTS_AND_END_MARKS.matcher(plain).replaceAll(""), group);
      if (other != null) {
        throw Args.refused(
            "The groups \"%s\" and \"%s\" are almost the same. Spell them alike.", other, group);
      }
    }
  }

  /** The lines, in order. */
  public abstract List<BudgetLine> lines();

  /** A copy with more lines at the end. */
  public final Budget plus(BudgetLine... lines) {
    return of(Stream.concat(lines().stream(), Stream.of(Args.notNull("lines", lines))).toList());
  }

  /** A copy with a group of lines at the end. */
  public final Budget plusGroup(String group, BudgetLine... lines) {
    return plus(
        Stream.of(Args.notNull("lines", lines))
            .map(line -> Args.notNull("a line", line).withGroup(group))
            .toArray(BudgetLine[]::new));
  }

  /** A copy in which this line takes the place of the one with its name. */
  public final Budget withLine(BudgetLine line) {
    String name = Args.notNull("line", line).name();
    return change("line", name, old -> old.name().equals(name), old -> line);
  }

  /**
   * A copy with one line multiplied, or every line of one group. A share that is taken of other
   * lines of that group keeps its percentage, since it grows with them.
   */
  public final Budget withLineScaledBy(String lineOrGroup, double factor) {
    Args.nonNegative("factor", factor);
    Predicate<BudgetLine> chosen = line -> line.answersTo(lineOrGroup);
    return change(
        "line or group",
        lineOrGroup,
        chosen,
        line -> baseOf(line).anyMatch(chosen) ? line : line.scaledBy(factor));
  }

  private Stream<BudgetLine> baseOf(BudgetLine share) {
    return lines().subList(0, lines().indexOf(share)).stream().filter(share::isShareOf);
  }

  /** A copy in which this index takes the place of the one with its name. */
  public final Budget withIndex(PriceIndex index) {
    String name = Args.notNull("index", index).name();
    return change(
        "index",
        name,
        line -> line.index().filter(old -> old.name().equals(name)).isPresent(),
        line -> line.withIndex(index));
  }

  /** A copy with every price multiplied. Shares stay, so the total is multiplied once. */
  public final Budget scaledBy(double factor) {
    Args.nonNegative("factor", factor);
    return of(
        lines().stream()
            .map(line -> line.basis() == BudgetLine.Basis.SHARE ? line : line.scaledBy(factor))
            .toList());
  }

  private Budget change(
      String kind, String name, Predicate<BudgetLine> chosen, UnaryOperator<BudgetLine> change) {
    if (lines().stream().noneMatch(chosen)) {
      throw Args.refused("The budget has no %s named \"%s\".", kind, name);
    }
    return of(lines().stream().map(line -> chosen.test(line) ? change.apply(line) : line).toList());
  }

  /** The amounts of a budget that holds only lump sums and shares. */
  public final Estimate estimate() {
    return estimate(PlantSize.unknown());
  }

  /** The amounts for a plant of this size. */
  public final Estimate estimate(PlantSize size) {
    return Estimate.of(this, Args.notNull("size", size), Investment.NONE);
  }

  @Override
  public final String toString() {
    TextTable table = new TextTable("Budget", "lll");
    lines().forEach(line -> table.row(line.group(), line.name(), line.describePrice()));
    return table.toString();
  }
}
