; The C64's part of the player: the entry points, the timer, and a program's start.
;
; The exporter supplies VARIABLES, PACE, PROGRAM, UNDER_KERNAL and the table MESSAGE.

MEMORY_MAP = $01
.if UNDER_KERNAL
OUR_MAP = $35                   ; I/O, and RAM everywhere else
.else
OUR_MAP = $36                   ; I/O and the KERNAL, but no BASIC
.endif

TIMER = $DC04                   ; timer A of CIA 1; a read gives its count, a write sets its latch
CIA_EVENTS = $DC0D              ; reading clears them
TIMER_CONTROL = $DC0E
TIMER_EVENT = $01
RELOAD_AND_RUN = $11
PRINT_CHARACTER = $FFD2

SPARE_PAGES = 3                 ; unpacking stops when the timer is below this many times 256
TICKS_PER_CALL = 2              ; enough to catch up, and no more

.variables VARIABLES
nextPeriod:     .res 2          ; the timer's latch for the next tick
extraCalls:     .res 1          ; the periods after the first in this tick
callsToSkip:    .res 1
queueVariables:

.org $0801
.if PROGRAM
        .word basicEnd, 10
        .byte $9E, $32, $30, $36, $31, 0        ; 10 SYS2061
basicEnd:
        .word 0

; Shows the title, and plays until the machine is reset.
main:   ldx #0
@print: lda message,x
        beq @start
        jsr PRINT_CHARACTER
        inx
        bne @print
@start: sei
        lda #0
        jsr init
@wait:  lda CIA_EVENTS
        and #TIMER_EVENT
        beq @wait
        jsr play
        jmp @wait

message:
        .table MESSAGE
        .byte 0
.endif

.macro enter
        php
        sei
        lda MEMORY_MAP
        pha
        lda #OUR_MAP
        sta MEMORY_MAP
.endmacro

; Starts track A, sets the chips up, fills the queue, and starts the timer.
init:   tay
        enter
        jsr startLanes
        jsr emptyQueue
        jsr sendTick
        jsr setLatch
        lda #255
        ldy #0
        jsr unpack
        lda #RELOAD_AND_RUN
        sta TIMER_CONTROL
        lda CIA_EVENTS
        jmp leave

; Called whenever the timer runs out. A tick that is too long for the timer takes several periods.
play:   enter
        lda callsToSkip
        beq @tick
        dec callsToSkip
        jsr setLatch
        jmp leave
@tick:  jsr sendTick
        jsr setLatch
        lda #TICKS_PER_CALL
        ldy #SPARE_PAGES
        jsr unpack
leave:  pla
        sta MEMORY_MAP
        plp
        rts

; The timer has reloaded itself by now, so a tick's period is set in the last call before it.
setLatch:
        lda callsToSkip
        bne @done
        lda nextPeriod
        sta TIMER
        lda nextPeriod+1
        sta TIMER+1
@done:  rts
