; Reads packed streams on an SM83. The package org.furkit.hardware.pack describes the commands.
;
; It writes to no chip, but lists a tick's writes in a queue, as pairs of an address and a value.
; An address is the low byte of the lane's address plus the offset, and wraps round.
;
; Before it comes the machine's own source, which supplies:
;   RAM        the first of 13 whole pages for the lanes' variables; the queue follows them
;   SCRATCH    four bytes of high RAM, as an offset from $FF00
;   ROM_BANK   the address to which a write chooses the bank
;
; C is the lane throughout, HL its cursor, and DE the end of the queue. The processor cannot index,
; so each variable has a page of its own, and B chooses among them.

PAGE = $100

.variables RAM
wait:           .res PAGE       ; ticks until the lane's next command
bank:           .res PAGE
cursorLow:      .res PAGE
cursorHigh:     .res PAGE
valueLow:       .res PAGE       ; what ADD adds to
valueHigh:      .res PAGE
leftLow:        .res PAGE       ; steps left in the running call; 0 outside calls
leftHigh:       .res PAGE
top:            .res PAGE       ; the first free entry of the lane's stack
returnLow:      .res PAGE       ; the stacks of all lanes, side by side
returnHigh:     .res PAGE
resumeLow:      .res PAGE       ; the steps left after the return
resumeHigh:     .res PAGE
queue:

.variables SCRATCH
port:           .res 1          ; the lane's address
pause:          .res 1          ; the wait after the present step
target:         .res 2          ; where a call goes
.code

.macro enqueue
        ld [de],a
        inc de
.endmacro

; Reads entry C of the table at HL into A, and leaves B at 0.
.macro lookUp
        ld b,0
        add hl,bc
        ld a,[hl]
.endmacro

; Starts track C. Each lane begins at its jump in the track's directory.
startLanes:
        ld hl,directoryLow
        lookUp
        ld e,a
        ld hl,directoryHigh
        lookUp
        ld d,a
        ld hl,directoryBank
        lookUp
        ldh [port],a
        ld c,0
@lane:  ld hl,stackBase
        lookUp
        ld l,c
        ld h,>top
        ld [hl],a
        ld h,>wait
        ld [hl],1
        ld h,>leftLow
        ld [hl],0
        ld h,>leftHigh
        ld [hl],0
        ld h,>bank
        ldh a,[port]
        ld [hl],a
        ld h,>cursorLow
        ld [hl],e
        ld h,>cursorHigh
        ld [hl],d
        ld hl,JUMP_SIZE
        add hl,de
        ld d,h
        ld e,l
        inc c
        ld a,c
        cp LANES
        jr nz,@lane
        ret

; Fills the queue with the next tick's writes, and returns its end in DE.
readTick:
        ld de,queue
        ld a,1
        ld [wait+LANES],a       ; a lane that is always due, and ends the search
        ld c,-1
nextLane:
        ld h,>wait
        ld l,c
@search:
        inc l
        dec [hl]
        jr nz,@search
        ld a,l
        cp LANES
        ret z
        ld c,l
        ld hl,addressLow
        lookUp
        ldh [port],a
        ld l,c
        ld h,>bank
        ld a,[hl]
        ld [ROM_BANK],a
        ld h,>cursorLow
        ld a,[hl]
        ld h,>cursorHigh
        ld h,[hl]
        ld l,a

; ---- Steps.

nextCommand:
        ld a,[hl+]
        cp NUDGE
        jp nc,nudgeOrCall
        ld b,a
        and $0F
        cp WAIT_FOLLOWS
        jr nz,@wait
        ld a,[hl+]
@wait:  ldh [pause],a
        ld a,b
        cp ADD
        jr nc,longerStep
        cp PUT_1
        jr nc,@put
        cp SET
        jr c,countStep          ; a REST
        ld a,[hl]
        ld b,>valueLow
        ld [bc],a
        ld b,0
        jr writeLast
@put:   ld b,1
        cp PUT_2
        jr c,writeLast
        inc b

; Writes the stream's next byte at offset B.
writeLast:
        ldh a,[port]
        add b
        enqueue
        ld a,[hl+]
        enqueue

; Counts the step, and returns if it was the last of a call.
countStep:
        ld b,>leftLow
        ld a,[bc]
        sub 1
        jr c,@borrow
        ld [bc],a
        jr nz,@more
        ld b,>leftHigh
        ld a,[bc]
        or a
        jr nz,@more
        ld l,c
        ld h,>top
        dec [hl]
        ld l,[hl]
        ld h,>resumeHigh
        ld a,[hl]
        ld [bc],a
        ld h,>resumeLow
        ld a,[hl]
        ld b,>leftLow
        ld [bc],a
        ld h,>returnLow
        ld a,[hl]
        ld h,>returnHigh
        ld h,[hl]
        ld l,a
        jr @more
@borrow:
        ld b,>leftHigh
        ld a,[bc]
        sub 1
        jr c,@more              ; outside calls
        ld [bc],a
        ld b,>leftLow
        ld a,$FF
        ld [bc],a
@more:  ldh a,[pause]
        or a
        jr z,nextCommand
        ld b,>wait
        ld [bc],a
        ld a,l
        ld l,c
        ld b,h
        ld h,>cursorLow
        ld [hl],a
        ld h,>cursorHigh
        ld [hl],b
        jp nextLane

; A is the command.
longerStep:
        cp PUT_AT
        jr c,addByte
        cp SET_WORD
        jr nc,@wordOrRun
        ld a,[hl+]
        ld b,a
        jr writeLast
@wordOrRun:
        cp RUN
        jr nc,run
        cp ADD_WORD
        jr nc,addWord
        ldh a,[port]            ; a SET_WORD
        enqueue
        ld a,[hl+]
        enqueue
        ld b,>valueLow
        ld [bc],a
        ld a,[hl]
        ld b,>valueHigh
        ld [bc],a
        ld b,1
        jr writeLast

run:    push bc
        ldh a,[port]
        add [hl]
        inc hl
        ld c,a
        ld a,[hl+]
        ld b,a
@value: ld a,c
        enqueue
        ld a,[hl+]
        enqueue
        inc c
        dec b
        jr nz,@value
        pop bc
        jp countStep

addWord:
        ld a,[hl+]
        ld b,[hl]
        inc hl
        jr addToValue

addByte:
        ld a,[hl+]
addSigned:
        ld b,0
        cp $80
        jr c,addToValue
        dec b

; Adds B * 256 + A to the value.
addToValue:
        push hl
        ld l,c
        ld h,>valueLow
        add [hl]
        ld [hl],a
        ldh a,[port]
        enqueue
        ld a,[hl]
        enqueue                 ; none of which has touched the carry
        ld a,b
        adc 0
        jr z,@done
        ld h,>valueHigh
        add [hl]
        ld [hl],a
        ldh a,[port]
        inc a
        enqueue
        ld a,[hl]
        enqueue
@done:  pop hl
        jp countStep

nudgeOrCall:
        cp NEAR_CALL
        jr nc,callOrJump
        ld b,a
        ld a,1
        ldh [pause],a
        ld a,b
        sub NUDGE+NUDGE_BIAS
        jr addSigned

; ---- Calls and jumps. A is the command.

jump:   ld a,[hl+]
        ld b,>bank
        ld [bc],a
        ld a,[hl+]
        ld h,[hl]
        ld l,a
        ld a,[bc]
        ld [ROM_BANK],a
        jp nextCommand

callOrJump:
        cp JUMP
        jr z,jump
        push de
        ld d,0
        cp FAR_CALL
        jr nc,@far
        sub NEAR_CALL-1
        ld e,a
        ld a,[hl+]
        add l
        ldh [target],a
        ld a,h
        adc -1
        jr @target
@far:   sub FAR_CALL-1
        ld e,a
        cp LONG_CALL-FAR_CALL+1
        jr nz,@address
        ld a,[hl+]
        ld e,a
        ld a,[hl+]
        ld d,a
@address:
        ld a,[hl+]
        ldh [target],a
        ld a,[hl+]
@target:
        ldh [target+1],a

; Calls the address in `target` for DE steps.
        push hl
        ld l,c
        ld h,>leftLow
        ld a,[hl]
        ld h,>leftHigh
        ld h,[hl]
        ld l,a
        or h
        jr z,@push              ; outside calls
        ld a,l
        sub e
        ld l,a
        ld a,h
        sbc d
        ld h,a
        jr c,@noReturn          ; the running call ends inside this one
        or l
        jr nz,@push
@noReturn:
        pop hl
        jr @go
@push:  ld a,e
        ld b,>leftLow
        ld [bc],a
        ld a,d
        ld b,>leftHigh
        ld [bc],a
        ld b,>top
        ld a,[bc]
        inc a
        ld [bc],a
        dec a
        ld d,h
        ld e,l
        ld l,a
        ld h,>resumeLow
        ld [hl],e
        ld h,>resumeHigh
        ld [hl],d
        pop de
        ld h,>returnLow
        ld [hl],e
        ld h,>returnHigh
        ld [hl],d
@go:    pop de
        ldh a,[target]
        ld l,a
        ldh a,[target+1]
        ld h,a
        jp nextCommand

addressLow:     .table ADDRESS_LOW
stackBase:      .table STACK_BASE
directoryLow:   .table DIRECTORY_LOW
directoryHigh:  .table DIRECTORY_HIGH
directoryBank:  .table DIRECTORY_BANK
