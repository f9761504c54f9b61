package io.github.sunrow.layout.internal.chain;

import static io.github.sunrow.layout.internal.math.VectorMath.positive;

import io.github.sunrow.core.Plant;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Wiring;
import java.util.OptionalDouble;

/** From the inverters to the meter. Power is a share of the plant's nominal AC power. */
final class AcStage {
  /** Outages stop the whole plant, so they scale what is exported and what is curtailed alike. */
  final double availability;

  final boolean hasExportLimit;

  /** What auxiliaries draw; 0 if the run stops before them. */
  final float nightAuxiliaryLoad;

  private final float dayAuxiliaryLoad;
  private final float auxiliaryLoss;

  /**
   * This and the following losses are shares at nominal AC power; 0 if the run stops before them.
   */
  private final float acCableLoss;

  private final float flatLoss;
  private final float ironLoss;
  private final float copperLoss;
  private final float mvCableLoss;
  private final float exportLimit;

  AcStage(
      Plant plant, SubParkGroup group, Losses losses, double inverterEfficiency, StopAfter stop) {
    Wiring wiring = group.wiring();
    boolean auxiliaries = stop.includes(Loss.AUXILIARIES);
    nightAuxiliaryLoad = auxiliaries ? (float) losses.nightAuxiliaryLoad() : 0;
    dayAuxiliaryLoad = auxiliaries ? (float) losses.dayAuxiliaryLoad() : 0;
    auxiliaryLoss = auxiliaries ? (float) losses.auxiliaryLoss() : 0;
    // Stated at another power, a constant loss scales with that power, and a resistance against it.
    double stcLoad = inverterEfficiency * group.dcPowerKwp() / group.acPowerKw();
    double cableLoad = losses.isAcCableLossAtStc() ? stcLoad : 1;
    double transformerLoad = losses.isTransformerLossAtStc() ? stcLoad : 1;
    acCableLoss =
        stop.includes(Loss.AC_CABLES)
            ? (float) (losses.acCableLoss() / cableLoad + wiring.acLossAtNominal())
            : 0;
    boolean transformer = stop.includes(Loss.TRANSFORMER);
    flatLoss = transformer ? (float) losses.transformerFlatLoss() : 0;
    ironLoss = transformer ? (float) (losses.transformerIronLoss() * transformerLoad) : 0;
    copperLoss = transformer ? (float) (losses.transformerCopperLoss() / transformerLoad) : 0;
    mvCableLoss = stop.includes(Loss.MV_CABLES) ? (float) wiring.mvLossAtNominal() : 0;
    availability = stop.includes(Loss.UNAVAILABILITY) ? losses.availability() : 1;
    OptionalDouble limitKw = plant.gridConnection().exportLimitKw();
    hasExportLimit = limitKw.isPresent() && stop.includes(Loss.EXPORT_LIMIT);
    exportLimit = (float) (limitKw.orElse(0) / plant.acPowerKw());
  }

  /** Takes what auxiliaries draw by day out of the inverters' output. */
  void applyAuxiliaries(int count, float[] ac) {
    float constant = dayAuxiliaryLoad;
    float share = auxiliaryLoss;
    if (constant + share > 0) {
      for (int i = 0; i < count; i++) {
        ac[i] -= constant + share * positive(ac[i]);
      }
    }
  }

  /** Takes the cables' and transformers' losses out of the inverters' output. */
  void applyLosses(int count, float[] ac) {
    float cables = acCableLoss;
    float share = flatLoss;
    float constant = ironLoss;
    float windings = copperLoss;
    float feeders = mvCableLoss;
    for (int i = 0; i < count; i++) {
      float low = ac[i] - cables * ac[i] * ac[i];
      float medium = low - (constant + share * Math.abs(low) + windings * low * low);
      ac[i] = medium - feeders * medium * medium;
    }
  }

  /** Moves what exceeds the export limit from {@code ac} to {@code curtailed}. */
  void curtail(int count, float[] ac, float[] curtailed) {
    float limit = exportLimit;
    for (int i = 0; i < count; i++) {
      float over = positive(ac[i] - limit);
      curtailed[i] = over;
      ac[i] -= over;
    }
  }
}
