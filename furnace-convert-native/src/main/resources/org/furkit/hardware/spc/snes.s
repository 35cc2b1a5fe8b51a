; The player of an SPC file, which has the SNES's sound processor to itself.
;
; The lanes write to a copy of the DSP's registers, one tick ahead. When the tick is due, the copy
; goes to the DSP in one fixed order, so a note starts on time however long it took to unpack.
; Only the first LIVE_LANES are played when their tick is due, as they write what the DSP reads.
;
; The linker supplies:
;   ORIGIN, RAM, DIVIDER         where the code and the variables go; the timer's count, in 125 us
;   TICK_LENGTH                  the address that the tempo's lane writes
;   ORDER, ALL, CHANGING         the registers, to be written from the last to the first; the
;                                first CHANGING of them in every tick
;   FADES                        whether a voice is faded out before its key off
;   ECHO_PAGE, ECHO_COUNTS       the echo buffer, or 0; the counts that its longest delay lasts
;   KEY, NO_KEY, LIFT            the byte in a voice's row that its key lane writes, and two of its
;                                values; any other is the directory entry of a new note
;   SOURCE, GAIN, KEY_ON, KEY_OFF, FLAGS, QUIET      the DSP's registers, and a value of FLAGS

CONTROL = $F1
DSP_ADDRESS = $F2
DSP_DATA = $F3
BUSY = $F4                      ; the SNES's main processor can read this port: 1 during a tick
TIMER_DIVIDER = $FA
TIMER_COUNT = $FD               ; four bits, which a read clears

ROW = $10                       ; from one voice's registers to the next's
FASTEST_FADE = $9F              ; a linear decrease, which takes 64 samples from the top

.variables $00
registers:      .res $80        ; the file holds their first values
.variables TICK_LENGTH
tickLength:     .res 2          ; in 256ths of the timer's count
fraction:       .res 1          ; of the clock
clock:          .res 2          ; counts since the next tick was due, so mostly negative
keysOn:         .res 1          ; a bit for each voice
keysOff:        .res 1
pointer:        .res 2
DIRECT = *
.org ORIGIN

; Adds the timer's count to the clock, and leaves its sign in N. It must run every 15 counts.
.macro keepTime
        mov a,TIMER_COUNT
        mov y,#0
        addw ya,clock
        movw clock,ya
.endmacro

.macro afterLane
        keepTime
.endmacro

start:  mov x,#STACK_SIZE-1
        mov sp,x
        mov TIMER_DIVIDER,#DIVIDER
        mov CONTROL,#1          ; timer 0 runs, and RAM takes the place of the boot ROM
        mov DSP_ADDRESS,#FLAGS
        mov DSP_DATA,#QUIET
        mov DSP_ADDRESS,#KEY_OFF
        mov DSP_DATA,#$FF
        mov y,#ALL
        call !writeRegisters

.if ECHO_PAGE
; The DSP takes a new echo delay only when it has been round the old one, and until then it would
; write past the buffer's end. Meanwhile, clear what a loader may have left there.
        mov clock,#<-ECHO_COUNTS
        mov clock+1,#>-ECHO_COUNTS
        mov pointer,#0
        mov pointer+1,#ECHO_PAGE
@page:  keepTime
        mov a,#0
        mov y,a
@byte:  mov [pointer]+y,a
        dbnz y,@byte
        inc pointer+1
        bne @page
        call !waitForClock
.endif

        call !startLanes        ; the streams' tick 0 is the set-up, which the copy already holds
        mov x,#0
        call !prepare
        call !finishWrites
        call !prepareAhead
        mov a,TIMER_COUNT
        mov a,#0
        mov y,a
        mov fraction,a
        movw clock,ya

playTick:
        mov BUSY,#1
        mov x,#0
        mov a,#LIVE_LANES
        call !serveLanes
.if FADES
        call !fadeOut
.endif

; The DSP looks at the keys only in every second sample, which is 64 cycles. A voice that has
; keys has at least three changing registers, so writing those holds its key off for long enough.
        mov DSP_ADDRESS,#KEY_OFF
        mov DSP_DATA,keysOff
        mov y,#CHANGING
        call !writeRegisters
        call !finishWrites
        mov DSP_ADDRESS,#KEY_ON
        mov DSP_DATA,keysOn

        setc                    ; a late tick shortens the next wait, so the tempo holds
        sbc fraction,tickLength
        sbc clock,tickLength+1
        sbc clock+1,#0
        keepTime
        call !prepareAhead
        mov BUSY,#0
        call !waitForClock
        bra playTick

waitForClock:
        keepTime
        bmi waitForClock
        ret

; Copies the first Y registers of the order to the DSP.
writeRegisters:
        inc y
        bra @next
@write: mov a,!order-1+y
        mov x,a
        mov DSP_ADDRESS,a
        mov a,registers+x
        mov DSP_DATA,a
@next:  dbnz y,@write
        ret

; Writes the flags, which may let the echo run, and lets go of every key off.
finishWrites:
        mov DSP_ADDRESS,#FLAGS
        mov DSP_DATA,registers+FLAGS
        mov DSP_ADDRESS,#KEY_OFF
        mov DSP_DATA,#0
        ret

.if FADES
; Fades out the voices that are about to be keyed off, since a note that is cut would click.
fadeOut:
        mov a,keysOff
        beq @done
        mov pointer,a
        mov a,#GAIN
@voice: lsr pointer
        bcc @next
        mov y,#FASTEST_FADE
        movw DSP_ADDRESS,ya
        eor DSP_ADDRESS,#2      ; the ADSR's switch, only now that the gain is ready
        mov DSP_DATA,#0
@next:  clrc
        adc a,#ROW
        bpl @voice
        mov y,#0
@pause: nop                     ; 256 rounds of 8 cycles are 64 samples
        dbnz y,@pause
@done:  ret
.endif

; Unpacks the next tick into the copy of the registers, and gathers its keys.
prepareAhead:
        mov x,#LIVE_LANES
prepare:
        mov a,#LANES
        call !serveLanes
        mov a,#7*ROW
@voice: mov x,a
        mov a,registers+KEY+x
        cmp a,#LIFT
        bcs @bits
        mov registers+SOURCE+x,a
@bits:  rol keysOn
        cmp a,#NO_KEY
        rol keysOff
        mov a,#NO_KEY
        mov registers+KEY+x,a
        mov a,x
        setc
        sbc a,#ROW
        bcs @voice
        eor keysOn,#$FF         ; the carry was clear for a key
        eor keysOff,#$FF
        ret

order:  .table ORDER
