; The NES's part of the player: the entry points, the tempo, banks and the chips' ports.
;
; The exporter supplies ORIGIN, TICK_LENGTH, BANKED, WINDOW_BANKS, the HAS_ flags, and the made-up
; pages in which the chips with an address port have their lanes.

RAM = $0200
RAMPS = 0

BANK_AT_8000 = $5FF8
VRC7_ADDRESS = $9010
VRC7_DATA = $9030
SUNSOFT_ADDRESS = $C000
SUNSOFT_DATA = $E000
SUNSOFT_UNUSED = $0E
NAMCO_ADDRESS = $F800
NAMCO_DATA = $4800

HAS_PORTS = HAS_VRC7 | HAS_SUNSOFT | HAS_NAMCO

.variables TICK_LENGTH
tickLength:     .res 2          ; in 256ths of a call; a lane writes it
fraction:       .res 1          ; what the ticks so far have left over
callsToSkip:    .res 1
mappedBank:     .res 1
data:           .res 1          ; a value on its way to a data port

.org ORIGIN

; Starts track A, and sets the chips up.
init:   tay
        lda #0
        sta fraction
        sta callsToSkip
        sta mappedBank          ; the player's own bank, so no lane takes it for its own
        jsr startLanes
        jmp playTick

; Called at the rate in the header, which is that of the song's fastest tick.
play:   lda callsToSkip
        beq @tick
        dec callsToSkip
        rts
@tick:  jsr playTick
        clc
        lda fraction
        adc tickLength
        sta fraction
        lda tickLength+1
        adc #$FF                ; this call is the first of them
        sta callsToSkip
        rts

.if BANKED
mapBank:
        cmp mappedBank
        beq @done
        sta mappedBank
        sta BANK_AT_8000
.if WINDOW_BANKS - 1
        clc
        adc #1
        sta BANK_AT_8000+1
        adc #1
        sta BANK_AT_8000+2
.endif
@done:  rts
.endif

.macro mayPause                 ; never: the NES is fast enough to unpack each tick as it comes
.endmacro

.if HAS_PORTS
.macro write
        jsr writeRegister
.endmacro

writeRegister:
        bit port+1              ; the made-up pages are those from $C0 up
        bpl @direct
        bvs @ports
@direct:
        sta (port),y
        rts
@ports: sta data
        tya
        clc
        adc port
        pha                     ; the chip's own number for the register
        lda port+1
.if HAS_VRC7
        cmp #>VRC7_PAGE
        bne @notVrc7
        pla
        sta VRC7_ADDRESS
        lda data                ; the VRC7 needs 6 cycles after an address
        nop
        sta VRC7_DATA
        rts                     ; and 42 after data, which the way back to here always takes
@notVrc7:
.endif
.if HAS_SUNSOFT
        cmp #>SUNSOFT_PAGE
        bne @notSunsoft
        pla
        sta SUNSOFT_ADDRESS
        lda data
        sta SUNSOFT_DATA
.if HAS_NAMCO
        lda #SUNSOFT_UNUSED     ; the data port also answers at NAMCO_ADDRESS
        sta SUNSOFT_ADDRESS
.endif
        rts
@notSunsoft:
.endif
.if HAS_NAMCO
        pla
        sta NAMCO_ADDRESS
        lda data
        sta NAMCO_DATA
        rts
.endif

.else
.macro write
        sta (port),y
.endmacro
.endif
