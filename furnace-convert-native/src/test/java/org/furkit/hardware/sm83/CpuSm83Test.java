package org.furkit.hardware.sm83;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.furkit.core.model.Bytes;
import org.furkit.hardware.asm.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpuSm83Test implements CpuSm83.Bus {
  /** The cycles of the store and the return that end each program. */
  private static final int ENDING = 8;

  private final byte[] memory = new byte[0x10000];

  @Override
  public int read(int address) {
    return memory[address] & 0xFF;
  }

  @Override
  public void write(int address, int value) {
    memory[address] = (byte) value;
  }

  /** Runs lines that "/" divides, with $81 in A, and leaves A at address 0. */
  private int run(String lines) {
    String text = ".org $400\n" + lines.replace('/', '\n') + "\nend: ld [0],a\nret";
    Bytes code = Sm83.assembler().assemble(new Source("test.s", text)).code();
    code.copyTo(0, memory, 0x400, code.size());
    return new CpuSm83(this, 0xE000).call(0x400, 0x81) - ENDING;
  }

  /** The cycles are those of the published opcode tables. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nop                                                    | 0x81 | 1
          ld b,a / ld c,b / ld d,c / ld e,d / dec e / ld a,e     | 0x80 | 6
          ld hl,$C000 / ld [hl],7 / inc [hl] / add [hl]          | 0x89 | 11
          ld hl,$C0FF / ld [hl+],a / ld [hl-],a / ld a,[hl+] / add h | 0x42 | 10
          ld bc,$C001 / ld de,$C000 / inc de / ld [de],a / xor a / ld a,[bc] | 0x81 | 13
          ld c,$90 / ldh [c],a / cpl / ldh a,[$90]               | 0x81 | 8
          ldh [$90],a / inc a / ld a,[$FF90]                     | 0x81 | 8
          add $7F / adc 1                                        | 0x02 | 4
          sub $82 / sbc 1                                        | 0xFD | 4
          scf / inc a / and $0F / adc 0 / or $10 / xor 3         | 0x11 | 10
          ld hl,$FFFF / ld de,2 / add hl,de / adc l              | 0x83 | 9
          rlca / rla / rrca / rra                                | 0xC1 | 4
          scf / push af / xor a / pop af / ccf / adc 0           | 0x81 | 12
          cp $81 / jr z,end / xor a                              | 0x81 | 5
          cp $82 / jr nc,end / xor a                             | 0x00 | 5
          cp $82 / jp c,end / xor a                              | 0x81 | 6
          or a / jp z,end / call z,end / ret z / dec a           | 0x80 | 10
          call sub / jr end / sub: or a / ret nz                 | 0x81 | 15
          ld hl,end / jp hl / xor a                              | 0x81 | 4
          """)
  void runs(String lines, int a, int cycles) {
    assertEquals(cycles, run(lines));
    assertEquals(a, read(0));
  }

  @Test
  void anUnknownOpcodeAndAnEndlessLoopAreFaults() {
    assertThrows(IllegalStateException.class, () -> run(".byte $CB"));
    assertThrows(IllegalStateException.class, () -> run("jr *"));
  }
}
