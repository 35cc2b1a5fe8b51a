; The C64's queue, between the streams and the SIDs.
;
; A tick in which all lanes start new phrases takes many times as long to unpack as most. So the
; streams are unpacked ahead of time into a queue, as far as the timer allows. A call starts by
; sending one tick from the queue, which also keeps that tick's writes close together.

BANKED = 0
RAMPS = 1

SIDS = $D400
END_OF_TICK = $FF               ; in place of a register
ROOM_FOR_A_STEP = 8             ; free entries
NO_LANE = $FF

.variables queueVariables
registers:      .res 256        ; offsets from SIDS; from PACE up, offsets from nextPeriod
values:         .res 256
head:           .res 1          ; the next entry to send
tail:           .res 1          ; the next to fill
deadline:       .res 1          ; unpacking pauses when the timer's high byte is below this
ticksToUnpack:  .res 1
pausedLane:     .res 1
writingLane:    .res 1
RAM:
.code

.macro write
        stx writingLane
        ldx tail
        sta values,x
        tya
        clc
        adc port
        sta registers,x
        inc tail
        ldx writingLane
.endmacro

; Sets the carry if there is room and time for another command.
.macro checkLimits
        lda head
        clc
        sbc tail                ; the free entries, less one
        cmp #ROOM_FOR_A_STEP
        bcc *+8
        lda TIMER+1
        cmp deadline
.endmacro

.macro mayPause
        checkLimits
        bcs *+5
        jmp pause
.endmacro

emptyQueue:
        lda #0
        sta head
        sta tail
        lda #NO_LANE
        sta pausedLane
        rts

; Sends the writes of one tick. If the queue runs dry, the tick is unpacked now, however late.
sendTick:
        ldx head
@entry: cpx tail
        beq @dry
        lda values,x
        ldy registers,x
        bmi @other
        sta SIDS,y
        inx
        jmp @entry
@other: inx
        cpy #END_OF_TICK
        beq @done
        sta nextPeriod-PACE,y
        bne @entry              ; always
@dry:   stx head
        lda #1
        ldy #0
        jsr unpack
        jmp sendTick
@done:  stx head
        lda extraCalls
        sta callsToSkip
        rts

; Unpacks up to the end of A more ticks, with the deadline Y.
unpack: sta ticksToUnpack
        sty deadline
        lda #0
        sta page
@tick:  checkLimits
        bcc @done
        jsr @goOn
        lda pausedLane
        bpl @done
        ldx tail
        lda #END_OF_TICK
        sta registers,x
        inc tail
        dec ticksToUnpack
        bne @tick
@done:  rts
@goOn:  ldx pausedLane
        bpl @resume
        jmp playTick
@resume:
        lda #NO_LANE
        sta pausedLane
        jmp resumeLane

; Leaves playTick between two commands.
pause:  tya
        sta cursorLow,x
        lda page+1
        sta cursorHigh,x
pauseRamp:
        stx pausedLane
        rts

; Most ticks of a fast song are sweeps of pulse width and filter, so these go straight to the queue.
continueRamp:
        checkLimits
        bcc pauseRamp
        dec rampLeft,x
        inc wait,x
        ldy tail
        lda addressLow,x
        sta registers,y
        clc
        lda valueLow,x
        adc rampLow,x
        sta valueLow,x
        sta values,y
        iny
        lda rampHigh,x
        adc #0
        beq @done
        clc
        adc valueHigh,x
        sta valueHigh,x
        sta values,y
        lda addressLow,x
        clc
        adc #1
        sta registers,y
        iny
@done:  sty tail
        jmp nextLane
