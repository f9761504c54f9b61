package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.ElectricalSizing;
import io.github.sunrow.optimizer.internal.space.GeometryRange;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.Rectangle;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import io.github.sunrow.optimizer.internal.space.RowLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A set of designs that the search bounds as a whole, and splits if it may hold a better one. At
 * first it holds every layout of several sizings; later it lists some layouts of one.
 *
 * @param sizings which differ only in their cabling and their sub-parks, by rising number of those
 * @param members the listed layouts; none while it holds them all
 * @param benchCounts the values of columns x rows
 */
record Region(
    List<ElectricalSizing> sizings,
    List<Member> members,
    Interval benchCounts,
    GeometryRange range) {
  /** Tilt and azimuth can each have two peaks, so each such range has its own climb. */
  private static final double SECTOR_DEG = 45;

  /** So few layouts cost less to bound one by one. It changes the work and not the result. */
  private static final int FEW_LAYOUTS = 8;

  /** Layouts are listed once the range of pitch is this narrow, as the logarithm of its ratio. */
  private static final double COARSE_PITCH = 0.25;

  /** A range of pitch this narrow is not split. */
  private static final double FINEST_PITCH = 1e-5;

  /**
   * A loss on the AC side costs at least as much as this share of it does on the DC side, for each
   * unit of DC/AC: the square of a hot string's share of its Vmp, times the inverter's efficiency.
   */
  private static final double AC_AS_DC_LOSS = 0.6;

  /**
   * A layout, with its cables at the region's least pitch.
   *
   * @param lossAtStc a loss in DC cables that costs no more energy than all its cables do
   */
  record Member(Rectangle rectangle, double cableCostPerBench, double lossAtStc) {}

  /** The regions that together hold every design of a family. */
  static List<Region> allOf(DesignFamily family) {
    List<Region> regions = new ArrayList<>();
    for (List<ElectricalSizing> sizings : family.sizings()) {
      GeometryRange given = sizings.get(0).spacing().given();
      double widest = sizings.get(0).isOnPoles() ? Double.POSITIVE_INFINITY : SECTOR_DEG;
      for (Interval azimuths : given.azimuthsDeg().parts(SECTOR_DEG)) {
        for (Interval tilts : given.tiltsOrPoleSpacings().parts(widest)) {
          of(sizings, new GeometryRange(tilts, azimuths, given.pitchesM())).ifPresent(regions::add);
        }
      }
    }
    return regions;
  }

  private static Optional<Region> of(List<ElectricalSizing> sizings, GeometryRange range) {
    // More sub-parks share a given power, so the ends of the list span the others.
    Interval counts = sizings.get(0).benchCounts().span(last(sizings).benchCounts());
    return counts.isEmpty()
        ? Optional.empty()
        : new Region(sizings, List.of(), counts, range).narrowed();
  }

  private static Optional<Region> of(
      ElectricalSizing sizing, List<Member> members, GeometryRange range) {
    if (members.isEmpty()) {
      return Optional.empty();
    }
    Interval counts = spanOf(members, Rectangle::benchCount);
    return new Region(List.of(sizing), members, counts, range).narrowed();
  }

  /** Without the geometry at which none of its rows can stand. */
  private Optional<Region> narrowed() {
    Optional<GeometryRange> open =
        isOneLayout()
            ? RowLayout.within(sizing(), members.get(0).rectangle(), range).map(RowLayout::range)
            : sizing()
                .spacing()
                .narrow(
                    range,
                    extent(benchCounts.min()),
                    sizing()
                        .spacing()
                        .mostFilling(benchCounts.max() * sizeRatio(), leastSides().rows()));
    return open.map(narrow -> new Region(sizings, members, benchCounts, narrow));
  }

  /** The sizing with the fewest sub-parks. */
  ElectricalSizing sizing() {
    return sizings.get(0);
  }

  /** The most sub-parks over the fewest. */
  double sizeRatio() {
    return (double) last(sizings).subParks() / sizing().subParks();
  }

  /** Whether all its sizings' sub-parks stand in the same number of lines. */
  boolean hasOneNumberOfLines() {
    return Arrangement.lines(sizing().subParks()) == Arrangement.lines(last(sizings).subParks());
  }

  boolean isOneLayout() {
    return members.size() == 1;
  }

  /** The fewest columns and the fewest rows, which need not be those of one layout. */
  Rectangle leastSides() {
    return members.isEmpty()
        ? new Rectangle(sizing().columnStep(), 1)
        : new Rectangle(
            (int) spanOf(members, Rectangle::columns).min(),
            (int) spanOf(members, Rectangle::rows).min());
  }

  /** The least extent of so many benches. */
  Extent extent(double benchCount) {
    return sizing().spacing().extent(benchCount, leastSides().rows());
  }

  /** One of the listed layouts that has about so many benches, if its rows can stand. */
  Optional<RowLayout> layoutNear(double benchCount) {
    return members.stream()
        .map(Member::rectangle)
        .min(Comparator.comparingDouble(r -> Math.abs(r.benchCount() - benchCount)))
        .flatMap(rectangle -> RowLayout.within(sizing(), rectangle, range));
  }

  /**
   * Parts that together hold all its designs, split along whichever spans the widest ratio. There
   * are none if it is one layout that is to be tuned as it is.
   */
  List<Region> split(Scorer scorer) {
    double pitch = range.pitchesM().logWidth();
    double finest = scorer.boundsAll() ? FINEST_PITCH : COARSE_PITCH;
    boolean byPitch = scorer.boundsObjective() && pitch > finest;
    Stream<Optional<Region>> parts;
    if (members.isEmpty()) {
      double subParks = Math.log(sizeRatio());
      if (byPitch && pitch > Math.max(COARSE_PITCH, subParks)) {
        parts = byPitch();
      } else {
        parts = subParks > 0 ? bySubParks() : sizings.stream().map(this::listed);
      }
    } else if (isOneLayout()) {
      parts = byPitch ? byPitch() : Stream.empty();
    } else if (members.size() <= FEW_LAYOUTS) {
      parts = members.stream().map(member -> of(sizing(), List.of(member), range));
    } else {
      double rows = spanOf(members, Rectangle::rows).logWidth();
      double benches = benchCounts.logWidth();
      parts =
          byPitch && pitch > Math.max(rows, benches)
              ? byPitch()
              : by(rows > benches ? Rectangle::rows : Rectangle::benchCount);
    }
    return parts.flatMap(Optional::stream).toList();
  }

  private Stream<Optional<Region>> bySubParks() {
    double middle = sizing().subParks() * Math.sqrt(sizeRatio());
    return halves(sizings, sizing -> sizing.subParks() <= middle).map(half -> of(half, range));
  }

  private Stream<Optional<Region>> by(ToDoubleFunction<Rectangle> measure) {
    double middle = spanOf(members, measure).logMiddle();
    return halves(members, member -> measure.applyAsDouble(member.rectangle()) <= middle)
        .map(half -> of(sizing(), half, range));
  }

  private Stream<Optional<Region>> byPitch() {
    Interval all = range.pitchesM();
    GeometryRange narrow = range.withPitchesM(new Interval(all.min(), all.logMiddle()));
    GeometryRange wide = range.withPitchesM(new Interval(all.logMiddle(), all.max()));
    return Stream.of(
        new Region(sizings, members, benchCounts, narrow).narrowed(),
        new Region(sizings, members, benchCounts, wide).narrowed().map(Region::rewired));
  }

  private Optional<Region> listed(ElectricalSizing sizing) {
    List<Member> all = sizing.rectangles().stream().map(r -> wired(sizing, r)).toList();
    return of(sizing, all, range);
  }

  private Region rewired() {
    return isOneLayout()
        ? this
        : new Region(
            sizings,
            members.stream().map(member -> wired(sizing(), member.rectangle())).toList(),
            benchCounts,
            range);
  }

  private Member wired(ElectricalSizing sizing, Rectangle rectangle) {
    Interval open = range.tiltsOrPoleSpacings();
    // The least pitch is open to the steepest rows, or to the closest poles.
    double tightest = sizing.isOnPoles() ? open.min() : open.max();
    Plant plant = sizing.plant(rectangle, new RowGeometry(tightest, 0, range.pitchesM().min()));
    Wiring wiring = Wiring.of(plant);
    double acLoss = wiring.acLossAtNominal() + wiring.mvLossAtNominal();
    return new Member(
        rectangle,
        wiring.cost() / rectangle.benchCount(),
        wiring.dcLossAtStc() + AC_AS_DC_LOSS * plant.subPark().dcAcRatio() * acLoss);
  }

  private static <T> Stream<List<T>> halves(List<T> items, Predicate<T> isInFirst) {
    return Stream.of(isInFirst, isInFirst.negate()).map(in -> items.stream().filter(in).toList());
  }

  private static Interval spanOf(List<Member> members, ToDoubleFunction<Rectangle> measure) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Member member : members) {
      double value = measure.applyAsDouble(member.rectangle());
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return new Interval(least, most);
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
