/**
 * A small assembler, so that the players stay readable source and a build needs no other tool.
 *
 * <h2>Source</h2>
 *
 * <pre>
 * ; a comment
 * NAME = expression         a constant, from symbols that are already known
 * label:                    a label; one that starts with @ belongs to the last that does not
 * .org address              where the code goes; once
 * .variables address        labels count from this address, and nothing is emitted, until...
 * .code                     ...this returns to the code
 * .res count                skips bytes of variables, or emits zeros
 * .byte a, b   .word a, b   emits numbers; words have their low byte first
 * .table NAME               emits bytes that the program supplies
 * .if expression ... .else ... .endif
 * .macro name ... .endmacro    after which the line "name" stands for those lines
 * </pre>
 *
 * <p>An expression has symbols, numbers ({@code 42}, {@code $2A}, {@code %101010}), {@code *} for
 * the line's own address, and the operators {@code * / + - << >> & |} with the precedence of Java.
 * A leading {@code <} or {@code >} takes the low or high byte of all that follows. There are no
 * brackets, since instructions use them.
 *
 * <h2>Instruction tables</h2>
 *
 * <p>A table has one line for each form of an instruction, with its bytes in hexadecimal:
 *
 * <pre>
 * lda ({byte}),y       = B1
 * mov {byte},#{byte}   = 8F {2} {1}
 * </pre>
 *
 * <p>The operands follow the bytes in their order, unless the line places them. An operand is a
 * {@code byte}, a {@code word}, a {@code relative} branch target, or a {@code zeropage} address,
 * which matches only what is already known to be below 256. Of the forms that match, the one with
 * the most fixed characters wins, and then the earliest.
 */
@NullMarked
package org.furkit.hardware.asm;

import org.jspecify.annotations.NullMarked;
