; The Game Boy's part of the player: the entry points, the timer, and the writes to the chip.
;
; Each tick is read ahead into a queue, which the next call empties first. So the writes come on the
; beat, and close together: the wave channel is silent while its waveform is loaded.
;
; The exporter supplies ORIGIN, RAM, ROM_BANK, TEMPO and LOWER_VOLUME.
; The addresses of LDH, and those in the queue, count from $FF00.

TIMER_MODULO = $06
PULSE_2_ENVELOPE = $17
PULSE_2_CONTROL = $19
PANNING = $25
POWER = $26

POWER_ON = $80
PULSE_2_PLAYS = $02             ; in POWER
TRIGGER = $80
HOLD = $08                      ; an envelope that stands still, with the channel's DAC on
END = $FF                       ; ends the queue

.variables TEMPO
nextPeriod:     .res 2          ; lanes write these two: the next tick's period, less one,
extraCalls:     .res 1          ; and the periods that this tick lasts after its first
period:         .res 2          ; between calls, in 256ths of the timer's count, less one
fraction:       .res 1          ; what the periods so far have left over
callsToSkip:    .res 1
mustRestart:    .res 1          ; not 0 if only a trigger can change a volume
SCRATCH:

.org ORIGIN

; Starts track A, and sets the chip up.
init:   ld c,a
        call startLanes
        call testEnvelope
        call resetChip
        xor a
        ldh [fraction],a
        call readAhead
        jr playTick

; Called by the timer.
play:   ldh a,[callsToSkip]
        or a
        jr z,playTick
        dec a
        jr setTimer

playTick:
        call writeQueue
        ldh a,[extraCalls]
        call setTimer
readAhead:
        call readTick
        ld a,END
        ld [de],a
        ret

; Sets callsToSkip to A. The timer has already begun the period up to the next call, so this gives
; it the one after that. Its count is too coarse for a tempo, and so the fraction is carried over.
setTimer:
        ldh [callsToSkip],a
        or a
        jr nz,@count
        ldh a,[nextPeriod]
        ldh [period],a
        ldh a,[nextPeriod+1]
        ldh [period+1],a
@count: ld hl,$FF00+period
        ldh a,[fraction]
        scf
        adc [hl]
        ldh [fraction],a
        inc hl
        ld a,0
        sbc [hl]                ; the timer counts up to 256
        ldh [TIMER_MODULO],a
        ret

; Without power the chip clears its registers, and it ignores writes until the power is back.
resetChip:
        xor a
        ldh [POWER],a
        ld a,POWER_ON
        ldh [POWER],a
        ret

; A real chip's volume can be changed by writes to a running envelope, known as zombie mode. In
; libgme they end the note instead, and its registers read back as they were written. This tries
; both on a channel that reaches neither speaker.
testEnvelope:
        call resetChip
        xor a
        ldh [PANNING],a
        ldh [mustRestart],a
        ld a,HOLD
        ldh [PULSE_2_ENVELOPE],a
        ld a,TRIGGER
        ldh [PULSE_2_CONTROL],a
        ld a,HOLD
        ldh [PULSE_2_ENVELOPE],a
        ldh a,[POWER]
        and PULSE_2_PLAYS
        ret nz
        ldh a,[PULSE_2_CONTROL]
        cp TRIGGER
        ret nz
        ldh [mustRestart],a
        ret

writeQueue:
        ld hl,queue
        jr @next
@write: ld c,a
        ld a,[hl+]
        ldh [c],a
@next:  ld a,[hl+]
        cp LOWER_VOLUME
        jr c,@write
        cp END
        ret z

; The address of an envelope plus LOWER_VOLUME takes so many steps off its volume.
        sub LOWER_VOLUME
        ld c,a
        ld a,[hl+]
        ld b,a
        ldh a,[mustRestart]
        or a
        jr nz,@restart
        or b
        jr z,@next
@lower: ld a,$09                ; these three are Furnace's, and together make one step
        ldh [c],a
        ld a,$11
        ldh [c],a
        ld a,HOLD
        ldh [c],a
        dec b
        jr nz,@lower
        jr @next

; The write before has put the wanted volume in the envelope, from where a trigger takes it.
@restart:
        inc c
        inc c
        ldh a,[c]
        or TRIGGER
        ldh [c],a
        jr @next
