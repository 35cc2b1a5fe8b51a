; Plays packed streams on a 6502. The package org.furkit.hardware.pack describes the commands.
;
; Before it come zeropage.s and the machine's own source, which supplies:
;   RAM        the address of the lanes' variables
;   BANKED     whether the streams are in banks; if so, mapBank maps bank A, and keeps X
;   RAMPS      whether the streams have ramps; if so, continueRamp plays a further tick of one
;   write      a macro that writes A at offset Y from the address in `port`, and keeps X and Y
;   mayPause   a macro that runs before each command; it may save the cursor, leave playTick, and
;              later come back at resumeLane
;
; X is the lane throughout. Y is the low byte of its cursor, except during a write.

.variables RAM
wait:           .res LANES      ; ticks until the lane's next command
cursorLow:      .res LANES
cursorHigh:     .res LANES
valueLow:       .res LANES      ; what ADD adds to
valueHigh:      .res LANES
leftLow:        .res LANES      ; steps left in the running call; 0 outside calls
leftHigh:       .res LANES
top:            .res LANES      ; the first free entry of the lane's stack
.if BANKED
bank:           .res LANES
.endif
.if RAMPS
rampLeft:       .res LANES      ; further ticks
rampLow:        .res LANES      ; what each adds
rampHigh:       .res LANES
.endif
returnLow:      .res FRAMES     ; the stacks of all lanes, side by side
returnHigh:     .res FRAMES
resumeLow:      .res FRAMES     ; the steps left after the return
resumeHigh:     .res FRAMES
ramEnd:
.code

; Reads the stream's next byte into A. The flags N and Z do not describe it.
.macro read
        lda (page),y
        iny
        bne *+4
        inc page+1
.endmacro

; Starts track Y. Each lane begins at its jump in the track's directory.
startLanes:
        lda directoryLow,y
        sta first
        lda directoryHigh,y
        sta second
        ldx #0
@lane:  lda #1
        sta wait,x
        lda #0
        sta leftLow,x
        sta leftHigh,x
.if RAMPS
        sta rampLeft,x
.endif
        lda stackBase,x
        sta top,x
.if BANKED
        lda directoryBank,y
        sta bank,x
.endif
        lda second
        sta cursorHigh,x
        lda first
        sta cursorLow,x
        clc
        adc #JUMP_SIZE
        sta first
        bcc @next
        inc second
@next:  inx
        cpx #LANES
        bne @lane
        rts

; Plays one tick.
playTick:
        ldx #0
        stx page
        dex
nextLane:
        inx
        cpx #LANES
        beq endTick
        dec wait,x
        bne nextLane
resumeLane:
.if RAMPS
        lda rampLeft,x
        beq @stream
        jmp continueRamp
@stream:
.endif
.if BANKED
        lda bank,x
        jsr mapBank
.endif
        lda addressLow,x
        sta port
        lda addressHigh,x
        sta port+1
        lda cursorHigh,x
        sta page+1
        ldy cursorLow,x
        jmp nextCommand
endTick:
        rts

; ---- Calls and jumps. A is the command.

callOrJump:
        cmp #FAR_CALL
        bcs farCommand
        sbc #NEAR_CALL-2        ; the carry is clear, so this gives 1 to 32 steps
        sta first
        read
        sty saved
        clc
        adc saved
        sta target
        lda page+1
        adc #$FF
        sta target+1
        lda #0
        sta second
        beq call                ; always

jump:   read
.if BANKED
        sta bank,x
.endif
        read
        sta first
        read
        sta page+1
.if BANKED
        lda bank,x
        jsr mapBank
.endif
        ldy first
        jmp nextCommand

farCommand:
        cmp #LONG_CALL
        beq @long
        bcs jump
        sbc #FAR_CALL-2
        sta first
        lda #0
        beq @count              ; always
@long:  read
        sta first
        read
@count: sta second
        read
        sta target
        read
        sta target+1

; Calls the address in `target` for second * 256 + first steps.
call:   sty saved
        ldy top,x
        lda leftLow,x
        ora leftHigh,x
        bne @nested
        sta resumeLow,y
        beq @push               ; always
@nested:
        lda first
        cmp leftLow,x
        lda second
        sbc leftHigh,x
        bcs @go                 ; the running call ends inside this one, so nothing returns here
        sec
        lda leftLow,x
        sbc first
        sta resumeLow,y
        lda leftHigh,x
        sbc second
@push:  sta resumeHigh,y
        lda saved
        sta returnLow,y
        lda page+1
        sta returnHigh,y
        inc top,x
        lda first
        sta leftLow,x
        lda second
        sta leftHigh,x
@go:    ldy target
        lda target+1
        sta page+1
        jmp nextCommand

; ---- Steps.

restOrRamp:
.if RAMPS
        lda wait,x
        beq @ramp
        jmp countStep
@ramp:  inc wait,x
        read
        sta rampLeft,x
        read
        sta rampLow,x
        sta first
        read
        sta rampHigh,x
        jmp addWord
.else
        jmp countStep
.endif

nudgeOrCall:
        cmp #NEAR_CALL
        bcc nudge
        jmp callOrJump

nudge:  sbc #NUDGE+NUDGE_BIAS-1 ; the carry is clear
        sta first
        lda #1
        sta wait,x
        jmp addByte

nextCommand:
        mayPause
        read
        cmp #NUDGE
        bcs nudgeOrCall
        sta second
        and #$0F
        cmp #WAIT_FOLLOWS
        bne @wait
        read
@wait:  sta wait,x
        lda second
        cmp #SET
        bcc restOrRamp
        read
        sta first
        lda second
        cmp #ADD
        bcs longerStep
        sty saved
        cmp #PUT_1
        bcs @put
        lda first
        sta valueLow,x
        ldy #0
        beq writeLast           ; always
@put:   ldy #1
        cmp #PUT_2
        bcc @offset
        iny
@offset:
        lda first
writeLast:
        write
endStep:
        ldy saved

; Counts the step, and returns if it was the last of a call.
countStep:
        lda leftLow,x
        bne @down
        lda leftHigh,x
        beq @more               ; outside calls
        dec leftHigh,x
@down:  dec leftLow,x
        bne @more
        lda leftHigh,x
        bne @more
        dec top,x
        ldy top,x
        lda resumeLow,y
        sta leftLow,x
        lda resumeHigh,y
        sta leftHigh,x
        lda returnHigh,y
        sta page+1
        lda returnLow,y
        tay
@more:  lda wait,x
        bne @leave
        jmp nextCommand
@leave: tya
        sta cursorLow,x
        lda page+1
        sta cursorHigh,x
        jmp nextLane

; A is the command, and `first` its first operand.
longerStep:
        cmp #PUT_AT
        bcc addByte
        cmp #ADD_WORD
        bcs addWordOrRun
        cmp #SET_WORD
        read                    ; this keeps the carry
        sty saved
        bcs setWord
        ldy first
        jmp writeLast

setWord:
        sta valueHigh,x
        lda first
        sta valueLow,x
writeWord:
        ldy #0
        write
        iny
        lda valueHigh,x
        jmp writeLast

addByte:
        lda first
        asl a                   ; extend the sign
        lda #0
        bcc addWord
        lda #$FF

; Adds A * 256 + first to the value.
addWord:
        sty saved
        tay
        clc
        lda first
        adc valueLow,x
        sta valueLow,x
        tya
        adc #0
        bne @high
        tay
        lda valueLow,x
        jmp writeLast
@high:  clc
        adc valueHigh,x
        sta valueHigh,x
        lda valueLow,x
        jmp writeWord

addWordOrRun:
        cmp #RUN
        read
        bcc addWord
        sta second              ; a RUN: so many values, from the offset `first`
@value: read
        sty saved
        ldy first
        write
        ldy saved
        inc first
        dec second
        bne @value
        jmp countStep

addressLow:     .table ADDRESS_LOW
addressHigh:    .table ADDRESS_HIGH
stackBase:      .table STACK_BASE
directoryLow:   .table DIRECTORY_LOW
directoryHigh:  .table DIRECTORY_HIGH
.if BANKED
directoryBank:  .table DIRECTORY_BANK
.endif
