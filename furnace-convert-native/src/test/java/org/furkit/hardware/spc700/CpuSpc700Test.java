package org.furkit.hardware.spc700;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulator decodes by itself, so it and the assembler's table check each other. */
class CpuSpc700Test {
  /** Each program starts with 05 06 at address $10, and leaves its result there. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          or $10,#$82 / and $10,#$FE / eor $11,$10                    | 8086 | 16
          mov a,#$FF / setc / adc a,$10 / mov $10,a / adc $11,#0      | 0705 | 16
          clrc / sbc $10,#5 / sbc $11,#0                              | 05FF | 12
          asl $10 / ror $11 / lsr $11 / rol $10                       | 0115 | 16
          mov x,#1 / dec $10+x / mov y,$10+x / inc y / mov $10,y      | 0506 | 17
          movw ya,$10 / addw ya,$10 / movw $10,ya / decw $10          | 0C09 | 21
          mov y,#0 / subw ya,$10 / movw $10,ya / bcs *+4 / incw $10   | F9FC | 20
          mov y,#2 / mov a,y / mov [$10]+y,a / mov a,!$0605+y / mov !$10,a | 0602 | 21
          mov y,#3 / inc $10 / dbnz y,*-2                             | 0608 | 30
          inc $11 / dbnz $10,*-2                                      | 0B00 | 53
          cmp $10,$11 / bmi *+4 / inc $10 / cmp x,#0 / beq *+4 / inc $11 | 0605 | 16
          call !*+5 / bra *+6 / mov $10,$11 / ret                     | 0606 | 22
          """)
  void aProgramGivesItsResultInItsTime(String lines, String result, int cycles) {
    Assembly program =
        Spc700.assembler().assemble(new Source("test.s", ".org $200\n" + lines.replace('/', '\n')));
    byte[] ram = new byte[Spc700.MEMORY_SIZE];
    ram[0x10] = 5;
    ram[0x11] = 6;
    program.code().copyTo(0, ram, program.origin(), program.code().size());
    // mov $20,#1 marks the end.
    System.arraycopy(new byte[] {(byte) 0x8F, 1, 0x20}, 0, ram, program.end(), 3);
    CpuSpc700 cpu = new CpuSpc700(ram, program.origin());

    int taken = -5;
    while (ram[0x20] == 0) {
      taken += cpu.step();
    }

    assertEquals(result, "%02X%02X".formatted(ram[0x11], ram[0x10]));
    assertEquals(cycles, taken);
  }

  @Test
  void anOpcodeThatItLacksIsAFault() {
    CpuSpc700 cpu = new CpuSpc700(new byte[] {(byte) 0xFF}, 0);

    assertThrows(IllegalStateException.class, cpu::step);
  }
}
