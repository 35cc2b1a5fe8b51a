package org.furkit.engine.pitch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MemoTest {
  @Test
  void anUnusedSlotIsNoAnswer() {
    for (int steps = -2; steps <= 2; steps++) {
      assertEquals(steps + 7, new Memo(pitch -> pitch + 7).registerOf(steps));
    }
  }

  @Test
  void pitchesThatShareASlotKeepTheirOwnValues() {
    Memo memo = new Memo(pitch -> 3 * pitch);
    for (int i = 0; i < 6000; i++) {
      int steps = i % 3000 - 1000;
      assertEquals(3 * steps, memo.registerOf(steps));
    }
  }
}
