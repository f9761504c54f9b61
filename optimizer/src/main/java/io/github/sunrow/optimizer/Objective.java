package io.github.sunrow.optimizer;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Terms;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A figure of a design, and whether more or less of it is better. A design that has no such figure,
 * as when it never pays back, ranks below every one that has.
 */
public final class Objective {
  /** Stands for an IRR without limit, as a fraction. */
  private static final double ENDLESS_IRR = 1e6;

  private static final Objective IRR =
      new Objective("IRR", "", true, e -> irrOf(e.figures()), bestOf(true, Objective::highestIrrOf))
          .asShare();

  private static final Objective BID_PRICE =
      builtIn(false, "bid price", e -> bidPriceOf(e.appraisal())).withUnit("per MWh");

  private final String name;
  private final String unit;
  private final boolean maximized;
  private final boolean share;
  private final ToDoubleFunction<Evaluation> figure;

  /**
   * The best that the figure can be for the designs that some optimistic ones stand for. Null
   * unless more energy and less cost never make the figure worse.
   */
  private final @Nullable ToDoubleFunction<List<Figures>> bestCase;

  private Objective(
      String name,
      String unit,
      boolean maximized,
      ToDoubleFunction<Evaluation> figure,
      @Nullable ToDoubleFunction<List<Figures>> bestCase) {
    this(name, unit, maximized, figure, bestCase, false);
  }

  private Objective(
      String name,
      String unit,
      boolean maximized,
      ToDoubleFunction<Evaluation> figure,
      @Nullable ToDoubleFunction<List<Figures>> bestCase,
      boolean share) {
    this.share = share;
    this.name = Args.notNull("name", name);
    this.unit = Args.notNull("unit", unit);
    this.maximized = maximized;
    this.figure = Args.notNull("figure", figure);
    this.bestCase = bestCase;
  }

  private Objective asShare() {
    return new Objective(name, unit, maximized, figure, bestCase, true);
  }

  /** A figure that more energy and less cost never make worse. */
  private static Objective builtIn(
      boolean maximized, String name, ToDoubleFunction<Figures> figure) {
    return new Objective(
        name, "", maximized, e -> figure.applyAsDouble(e.figures()), bestOf(maximized, figure));
  }

  private static ToDoubleFunction<List<Figures>> bestOf(
      boolean maximized, ToDoubleFunction<Figures> figure) {
    return designs -> {
      DoubleStream values = designs.stream().mapToDouble(figure).filter(Double::isFinite);
      return (maximized ? values.max() : values.min()).orElse(Double.NaN);
    };
  }

  /** The most NPV for each unit invested. */
  public static Objective relativeNpv() {
    return builtIn(true, "relative NPV", e -> e.appraisal().relativeNpv());
  }

  /** The most net present value; with a loan and taxes, that of equity after tax. */
  public static Objective npv() {
    return builtIn(true, "NPV", e -> e.appraisal().npv());
  }

  /** The least nominal project LCOE, before financing and tax. The real one ranks designs alike. */
  public static Objective lcoe() {
    return builtIn(false, "LCOE", e -> e.appraisal().nominalLcoePerMwh()).withUnit("per MWh");
  }

  /** The least nominal LCOE after financing and tax, by Lazard's method. */
  public static Objective equityLcoe() {
    return builtIn(false, "equity LCOE", e -> e.appraisal().equityLcoe().nominalPerMwh())
        .withUnit("per MWh");
  }

  /**
   * The lowest contract price in year 1 at which equity earns the discount rate: the {@linkplain
   * Appraisal#breakEvenPricePerMwh() break-even price}. The price that the study's contract has
   * plays no part. The optimum warns if the cover at the bid is under the lender's least.
   */
  public static Objective bidPrice() {
    return BID_PRICE;
  }

  private static double bidPriceOf(Appraisal appraisal) {
    Terms terms = appraisal.project().terms();
    if (terms.market().isPresent() && !terms.hasContract()) {
      throw Args.refused(
          "bidPrice needs a contract to bid for, but all is sold in the market. Give a ppa at any price above 0.");
    }
    return appraisal.breakEvenPricePerMwh();
  }

  boolean isBidPrice() {
    return figure.equals(BID_PRICE.figure);
  }

  /**
   * The highest internal rate of return, as a fraction, where there is one to quote. If a loan can
   * pay for nearly all of some design, equity's IRR has no limit: designs are then ranked by their
   * IRR without the loan, and the optimum says so.
   */
  public static Objective irr() {
    return IRR;
  }

  private static double irrOf(Figures design) {
    return design.appraisal().irr().meaningfulRate().orElse(Double.NaN);
  }

  /** A design that gains money and has no one IRR may stand for others that have. */
  private static double highestIrrOf(Figures design) {
    double irr = design.hasAlmostNoEquity() ? ENDLESS_IRR : irrOf(design);
    return Double.isNaN(irr) && design.appraisal().balance() > 0 ? ENDLESS_IRR : irr;
  }

  /** What a search ranks by: this figure, but with every IRR on almost no equity at one height. */
  Objective forSearch() {
    return isIrr()
        ? new Objective(
            name,
            unit,
            true,
            e -> e.figures().hasAlmostNoEquity() ? ENDLESS_IRR : irrOf(e.figures()),
            bestCase,
            share)
        : this;
  }

  boolean isIrr() {
    return figure.equals(IRR.figure);
  }

  /** The IRR that the project would have without its loan. */
  static Objective unleveredIrr() {
    UnaryOperator<Figures> unlevered =
        e -> new Figures(e.appraisal().unlevered(), e.energyMwh(), e.dcPowerKwp(), e.landM2());
    return new Objective(
            "IRR without the loan",
            "",
            true,
            e -> irrOf(unlevered.apply(e.figures())),
            bestOf(true, e -> highestIrrOf(unlevered.apply(e))))
        .asShare();
  }

  /** The most of a function that never falls as the score of either of two objectives rises. */
  static Objective combining(Objective first, Objective second, DoubleBinaryOperator ofScores) {
    return new Objective(
        first.name + " and " + second.name,
        "",
        true,
        e -> ofScores.applyAsDouble(first.score(e), second.score(e)),
        first.hasBound() && second.hasBound()
            ? designs ->
                ofScores.applyAsDouble(
                    first.score(first.bestCase(designs)), second.score(second.bestCase(designs)))
            : null);
  }

  /** The shortest discounted payback, where it is reached within the project's life. */
  public static Objective discountedPayback() {
    return builtIn(
            false,
            "discounted payback",
            e -> e.appraisal().discountedPaybackYears().orElse(Double.NaN))
        .withUnit("years");
  }

  /** The highest undiscounted sum of all flows. */
  public static Objective balance() {
    return builtIn(true, "balance", e -> e.appraisal().balance());
  }

  /** The most {@linkplain Evaluation#energyMwh() energy in a year}. */
  public static Objective energy() {
    return builtIn(true, "energy", Figures::energyMwh).withUnit("MWh a year");
  }

  /** The most energy in a year for each kWp. */
  public static Objective specificYield() {
    return builtIn(true, "specific yield", e -> 1000 * e.energyMwh() / e.dcPowerKwp())
        .withUnit("kWh/kWp");
  }

  /** The highest performance ratio, as a fraction. */
  public static Objective performanceRatio() {
    return maximize("performance ratio", e -> e.production().performanceRatio()).asShare();
  }

  /** The least investment. */
  public static Objective capex() {
    return builtIn(false, "investment", e -> e.appraisal().capex());
  }

  /** The least land. */
  public static Objective land() {
    return builtIn(false, "land", e -> e.landM2()).withUnit("m²");
  }

  /** The highest debt service cover ratio in the loan's worst year, where there is a loan. */
  public static Objective minDscr() {
    return builtIn(true, "least DSCR", e -> e.appraisal().minDscr().orElse(Double.NaN));
  }

  /**
   * The most of any figure. The function is called from several threads, and should vary smoothly
   * with the design; a result that is not finite means that the design has no such figure. Nothing
   * is known of it beforehand, so a search tunes every layout, which takes far longer.
   */
  public static Objective maximize(String name, ToDoubleFunction<Evaluation> figure) {
    return new Objective(name, "", true, figure, null);
  }

  /** The least of any figure, on the conditions of {@link #maximize}. */
  public static Objective minimize(String name, ToDoubleFunction<Evaluation> figure) {
    return new Objective(name, "", false, figure, null);
  }

  /** A copy whose figure prints with this unit. */
  public Objective withUnit(String unit) {
    return new Objective(name, unit, maximized, figure, bestCase);
  }

  /** The figure's name, such as "relative NPV". */
  public String name() {
    return name;
  }

  /** The figure's unit; empty for money and for ratios. */
  public String unit() {
    return unit;
  }

  /** Whether the figure is a fraction that prints as a percentage, as an IRR does. */
  public boolean isShare() {
    return share;
  }

  /** Whether more is better. */
  public boolean isMaximized() {
    return maximized;
  }

  /** The figure of a design, where it has one. */
  public OptionalDouble valueOf(Evaluation evaluation) {
    return finite(figure.applyAsDouble(Args.notNull("evaluation", evaluation)));
  }

  boolean hasBound() {
    return bestCase != null;
  }

  /** The best figure of the designs that these optimistic ones stand for; empty if none has one. */
  OptionalDouble bestCase(List<Figures> optimistic) {
    return finite(Objects.requireNonNull(bestCase).applyAsDouble(optimistic));
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The figure signed so that more is better, or negative infinity. */
  double score(Evaluation evaluation) {
    return score(valueOf(evaluation));
  }

  double score(OptionalDouble value) {
    return value.isEmpty() ? Double.NEGATIVE_INFINITY : (maximized ? 1 : -1) * value.getAsDouble();
  }

  /** A figure as it prints, without its unit. */
  String text(OptionalDouble value) {
    return message(value).toString();
  }

  /** A share has two decimals of a percentage, as in an appraisal. */
  Message message(OptionalDouble value) {
    return share && value.isPresent()
        ? Message.percent(value.getAsDouble(), 2)
        : significant(value);
  }

  /** Five significant digits, so that the figures in a column line up. */
  static Message significant(OptionalDouble value) {
    if (value.isEmpty()) {
      return Message.label("none");
    }
    double size = Math.abs(value.getAsDouble());
    int whole = size < 1 ? 1 : 1 + (int) Math.log10(size);
    return Message.fixed(value.getAsDouble(), Math.max(0, 5 - whole));
  }

  Message withUnitAppended(Message text) {
    return unit.isEmpty() ? text : Message.concat(text, " ", Message.label(unit));
  }

  /** The name and the unit, as a column's heading. */
  String heading() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  @Override
  public String toString() {
    return (maximized ? "highest " : "lowest ") + name;
  }
}
