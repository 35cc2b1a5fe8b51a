package org.furkit.hardware.asm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
  private static final InstructionSet MIXED =
      new InstructionSet(
          new Source(
              "table",
              """
              nop                = EA
              lda {zeropage}     = A5
              lda {word}         = AD
              lda ({byte}),y     = B1
              bne {relative}     = D0
              ld a,{byte}        = 3E
              ld a,b             = 78
              ld a,[{word}]      = FA
              ld a,[hl]          = 7E
              swap a             = CB 37
              mov {byte},#{byte} = 8F {2} {1}
              mov a,{byte}       = E4
              mov a,{byte}+x     = F4
              """));

  private static Assembly assemble(String lines) {
    return new Assembler(MIXED)
        .define("ON", true)
        .table("DATA", new byte[] {1, 2})
        .assemble(new Source("test.s", lines.replace(" / ", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          lda $12 / lda $1234 / lda ($12),y -> a512ad3412b112
          lda later / later: nop -> ad0300ea
          ld a,b / ld a,7 / ld a,[hl] / ld a,[$C000] / swap a -> 783e077efa00c0cb37
          mov $F2, #$4C / mov a,2+3+x / mov a,2+3 -> 8f4cf2f405e405
          .org $8000 / back: bne ahead / bne back / ahead: bne * -> d002d0fcd0fe
          one: nop / @a: bne @a / two: nop / @a: bne one@a -> ead0feead0fb
          .byte 2+3*4, 1<<4|1, %101&6, -1, 9/2-1, <$1234+1, >$12FF+1 -> 0e1104ff033513
          .word $1234, end / end: -> 34120400
          N = 2 / .res N / .table DATA ; comment -> 00000102
          .variables $10 / a: .res 2 / b: .res 1 / .code / lda b -> a512
          .if ON / nop / .else / .byte 1 / .endif -> ea
          .if 0 / .if missing / nop / .else / nop / .endif / .else / .byte 1 / .endif -> 01
          .macro skip / bne *+3 / nop / .endmacro / skip / here: skip -> d001ead001ea
          """)
  void assembles(String source, String bytes) {
    assertEquals(bytes, HexFormat.of().formatHex(assemble(source).code().toArray()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          nop / lda missing -> test.s:2: there is no symbol missing
          lda #1 -> test.s:1: there is no instruction 'lda #1'
          bne far / .res 128 / far: -> test.s:1: 128 is out of range for a RELATIVE
          .byte 256 -> test.s:1: 256 is out of range for a BYTE
          .byte 1+ -> test.s:1: cannot read the expression '1+'
          a: / a: -> test.s:2: a is defined twice
          .variables 0 / nop -> test.s:2: variables cannot have contents
          nop / .org 5 -> test.s:2: .org must come before the code
          .if 1 -> test.s: an .if or .macro is not closed
          """)
  void namesTheLineOfAFault(String source, String message) {
    assertEquals(
        message, assertThrows(IllegalStateException.class, () -> assemble(source)).getMessage());
  }

  @Test
  void tellsWhereThingsAre() {
    Assembly assembly = assemble(".org $801 / nop / play: nop");

    assertEquals(0x802, assembly.symbol("play"));
    assertEquals(0x803, assembly.end());
  }
}
