/**
 * Packs register writes into streams that a small player can replay in place, with no buffer.
 *
 * <h2>Lanes</h2>
 *
 * <p>A machine's registers are divided into {@linkplain org.furkit.hardware.pack.Lane lanes}, such
 * as one voice's pitch. Each lane has its own stream, since a pitch, a volume and a pulse width
 * repeat at different times. In every tick the player serves the lanes in their order. So writes
 * keep their order within a lane, and the order of the lanes decides the rest.
 *
 * <p>A lane has an address, from which its writes count their offsets. Its state is a cursor with a
 * bank, a {@code wait}, a 16-bit {@code value}, the 16-bit count of steps {@code left} in the
 * running call (0 outside calls), and a stack of (cursor, left). A lane starts with a wait of 1.
 * Each tick lowers the wait, and at 0 the lane runs commands until a step leaves a wait above 0.
 *
 * <h2>Steps</h2>
 *
 * <p>The digit {@code w} is the wait in ticks. If it is F, the wait is in the next byte, before the
 * operands. Numbers of 16 bits have their low byte first.
 *
 * <pre>
 * 00 n d d       RAMP      as ADD_WORD with a wait of 1, and again in each of the next n ticks
 * 0w             REST      nothing
 * 1w v           SET       write v at offset 0; it becomes the value's low byte
 * 2w v           PUT_1     write v at offset 1
 * 3w v           PUT_2     write v at offset 2
 * 4w d           ADD       add the signed byte d to the value; write its low byte at offset 0,
 *                          then its high byte at offset 1 if that has changed
 * 5w k v         PUT_AT    write v at offset k
 * 6w v v         SET_WORD  set the value; write both bytes, at offsets 0 and 1
 * 7w d d         ADD_WORD  as ADD, with 16 bits
 * 8w k n v...    RUN       write n values at the offsets from k up
 * 9d             NUDGE     as ADD of d - 8, with a wait of 1
 * </pre>
 *
 * <p>A ramp is one step, which a slow processor plays without looking at the stream. It occurs only
 * in lanes of the kind {@code SWEEP}, so a player that has none of those can leave it out.
 *
 * <p>After a step inside a call, {@code left} goes down by one. At 0, the stack is popped.
 *
 * <h2>Calls and jumps</h2>
 *
 * <pre>
 * A0-BF b        NEAR_CALL 1 to 32 steps, from the address after this command - 256 + b
 * C0-FD a a      FAR_CALL  1 to 62 steps, from the address a
 * FE n n a a     LONG_CALL n steps, from the address a
 * FF b a a       JUMP      go on at the address a of bank b; never inside a call
 * </pre>
 *
 * <p>A call replays an earlier stretch of its bank, from any lane or track. It counts steps, those
 * of inner calls included, so it may end in the middle of one:
 *
 * <ul>
 *   <li>Outside calls, it pushes (cursor, 0), and {@code left} becomes its count.
 *   <li>If its count is less than {@code left}, it pushes (cursor, left - count), and {@code left}
 *       becomes its count.
 *   <li>Otherwise the running call ends inside it, and it only moves the cursor. A call whose
 *       stretch reaches the call itself is therefore a repeat, at no cost in stack.
 * </ul>
 *
 * <p>Every stream ends in a jump to its loop. A track starts at its directory, which is one jump
 * for each lane.
 */
@NullMarked
package org.furkit.hardware.pack;

import org.jspecify.annotations.NullMarked;
