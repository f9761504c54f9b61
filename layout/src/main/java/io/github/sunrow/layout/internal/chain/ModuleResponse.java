package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.core.internal.Message;
import io.github.sunrow.layout.internal.diode.Diode;
import io.github.sunrow.layout.internal.diode.DiodeFit;
import io.github.sunrow.layout.internal.diode.MppSurface;
import io.github.sunrow.layout.internal.diode.NearMppSurface;
import io.github.sunrow.layout.internal.diode.OffMppTable;
import io.github.sunrow.layout.internal.math.Lazy;
import io.github.sunrow.layout.internal.optics.IncidenceAngleModifier;
import io.github.sunrow.layout.internal.optics.PitchGrid;
import io.github.sunrow.layout.internal.sky.Daylight;
import java.util.List;
import java.util.function.Supplier;

/** All that is prepared once for a module in one weather. */
final class ModuleResponse {
  final List<Message> warnings;
  final IncidenceAngleModifier iam;
  final MppSurface mppSurface;
  final PitchGrid pitchGrid = new PitchGrid();
  private final Supplier<OffMppTable> offMppTable;
  private final Supplier<NearMppSurface> nearMppSurface;

  ModuleResponse(DiodeFit fit, Daylight.Conditions conditions) {
    Diode diode = fit.diode();
    warnings = fit.warnings();
    iam =
        diode
            .module()
            .iamProfile()
            .map(IncidenceAngleModifier::of)
            .orElse(IncidenceAngleModifier.PLAIN_GLASS);
    mppSurface = new MppSurface(diode, conditions);
    offMppTable = Lazy.of(() -> new OffMppTable(diode, conditions));
    nearMppSurface = Lazy.of(() -> new NearMppSurface(offMppTable(), conditions));
  }

  /** Made on first use: many designs never leave the maximum power point. */
  OffMppTable offMppTable() {
    return offMppTable.get();
  }

  /** Likewise made on first use. */
  NearMppSurface nearMppSurface() {
    return nearMppSurface.get();
  }
}
