package org.furkit.vgm.file.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.VgmLimits;
import org.junit.jupiter.api.Test;

class ByteSinkTest {
  @Test
  void piecesAndPatchesLandAsInOneArray() {
    Random random = new Random(1);
    ByteSink sink = new ByteSink();
    ByteBuffer expected = ByteBuffer.allocate(8 << 20).order(ByteOrder.LITTLE_ENDIAN);
    List<Integer> fields = new ArrayList<>();
    for (int round = 0; round < 20; round++) {
      byte[] block = new byte[random.nextInt(300_000)];
      random.nextBytes(block);
      sink.put(Bytes.of(block));
      expected.put(block);
      for (int i = 0; i < 10_000; i++) {
        sink.put(i);
        fields.add(sink.reserve(Integer.BYTES));
        expected.put((byte) i).putInt(expected.position());
      }
    }
    for (int field : fields) {
      sink.patch32(field, field);
    }
    assertArrayEquals(Arrays.copyOf(expected.array(), expected.position()), sink.toArray());
  }

  @Test
  void theLimitIsExact() {
    ByteSink sink = new ByteSink();
    Bytes mebibyte = Bytes.of(new byte[1 << 20]);
    while (sink.size() < VgmLimits.MAX_FILE_SIZE) {
      sink.put(mebibyte);
    }
    assertEquals(VgmLimits.MAX_FILE_SIZE, sink.toArray().length);
    sink.put(0);
    assertThrows(FurnaceException.class, sink::toArray);
  }
}
