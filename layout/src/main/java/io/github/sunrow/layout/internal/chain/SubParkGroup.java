package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.layout.Wiring;
import java.util.List;

/**
 * Sub-parks that all give the same power. The chain runs each such group as far as the meter, where
 * they share the export limit.
 *
 * @param equipment gives the module, the string and the inverter; its counts play no part
 * @param count the number of sub-parks
 * @param strings in each sub-park
 * @param inverters in each sub-park
 * @param wiring gives the shares that these sub-parks lose in their cables
 * @param rows the benches that feed the same inverters, and so are held at one voltage; their
 *     weights add up to 1
 */
public record SubParkGroup(
    SubPark equipment, int count, int strings, int inverters, Wiring wiring, List<RowGroup> rows) {

  /** One group for each part of a plant, or those of its site plan. */
  public static List<SubParkGroup> of(Plant plant, Wiring wiring) {
    if (plant.sitePlan().isPresent()) {
      return PlanGroups.of(plant.sitePlan().get(), wiring, 1);
    }
    List<Plant> parts = plant.parts();
    List<Wiring> wirings = wiring.parts();
    SubParkGroup[] groups = new SubParkGroup[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      Plant part = parts.get(i);
      SubPark park = part.subPark();
      List<RowGroup> rows = List.of(new RowGroup(park, Arrangement.of(part), 1));
      groups[i] =
          new SubParkGroup(
              park,
              part.subParkCount(),
              park.stringCount(),
              park.inverterCount(),
              wirings.get(i),
              rows);
    }
    return List.of(groups);
  }

  double stringKwp() {
    return subParkKwp() / strings;
  }

  double dcPowerKwp() {
    return count * subParkKwp();
  }

  double acPowerKw() {
    return count * (inverters * equipment.inverter().acPowerKw());
  }

  private double subParkKwp() {
    return strings * equipment.block().modulesInSeries() * equipment.module().powerW() / 1000;
  }
}
