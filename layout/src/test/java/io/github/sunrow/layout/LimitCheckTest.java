package io.github.sunrow.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LimitCheckTest {
  @Test
  void figuresThatPrintAlikeAreAtTheLimitUnlessItIsBroken() {
    assertThat(LimitCheck.of(Limit.AISLE, 3.002, 3))
        .hasToString("The aisle is 3.00 m, at the least aisle of 3.00 m");
    assertThat(LimitCheck.of(Limit.AISLE, 3.02, 3))
        .hasToString("The aisle is 3.02 m, over the least aisle of 3.00 m");
    assertThat(LimitCheck.of(Limit.AISLE, 2.998, 3))
        .hasToString("The aisle is 2.998 m, under the least aisle of 3.000 m");
  }
}
