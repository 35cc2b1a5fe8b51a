package org.furkit.hardware.mos6502;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.hardware.asm.Assembly;
import org.furkit.hardware.asm.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cpu6502Test {
  /** The cycles of the JSR, the STA that shows A, and the RTS. */
  private static final int FRAME_CYCLES = 6 + 3 + 6;

  private record Ram(byte[] bytes) implements Cpu6502.Bus {
    @Override
    public int read(int address) {
      return bytes[address] & 0xFF;
    }

    @Override
    public void write(int address, int value) {
      bytes[address] = (byte) value;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lda #$F0 / clc / adc #$20 / adc #0                   | 0x11 |  8
          lda #5 / sec / sbc #6 / sbc #0                       | 0xFE |  8
          lda #$81 / sec / rol a / ror a / lsr a / asl a       | 0x80 | 12
          lda #$0F / ora #$30 / and #$3C / eor #$FF            | 0xC3 |  8
          ldx #1 / inc $20,x / inc $0120,x / dec $21 / lda $21 | 0x00 | 23
          ldx #1 / lda $02FE,x / lda $02FF,x / sta $02FE,x     | 0x00 | 16
          ldy #$FF / sty $20 / lda ($20),y / iny / lda ($20),y | 0x00 | 18
          ldy #7 / sty $0300 / ldx $0300 / stx $20,y / lda $27 | 0x07 | 17
          ldx #3 / loop: dex / bne loop / txa                  | 0x00 | 18
          jmp far / .res $F8 / far: ldy #1 / bne *+3 / nop     | 0x00 |  9
          lda #$7F / clc / adc #1 / php / pla                  | 0xF0 | 13
          lda #$C0 / sta $20 / lda #1 / bit $20 / php / pla    | 0xF2 | 17
          ldx #4 / cpx #4 / php / clc / plp / lda #0 / rol a   | 0x01 | 17
          """)
  void computesAndCountsAsTheDataSheetSays(String source, int result, int cycles) {
    String text = ".org $1000 / " + source + " / sta 2 / rts";
    Assembly code = Mos6502.assembler().assemble(new Source("test.s", text.replace(" / ", "\n")));
    byte[] ram = new byte[0x10000];
    code.code().copyTo(0, ram, code.origin(), code.code().size());
    Cpu6502 cpu = new Cpu6502(new Ram(ram));

    assertEquals(cycles, cpu.call(code.origin(), 0) - FRAME_CYCLES);
    assertEquals(result, ram[2] & 0xFF);
  }
}
