; Plays packed streams on an SPC700. The package org.furkit.hardware.pack describes the commands.
; Every lane writes to RAM.
;
; Before it comes the machine's own source, which supplies:
;   DIRECT     the address of the variables in the direct page
;   RAM        the address of those that do not fit there or in the stack's page
;   afterLane  a macro that runs after each lane that had work, and keeps X
;
; X is the lane throughout.

STACK_SIZE = 16

.variables DIRECT
cursor:         .res 2          ; of the lane that is served, as are the next two
left:           .res 2          ; steps left in the running call; 0 outside calls
port:           .res 2          ; its address
code:           .res 1          ; the command
count:          .res 2          ; operands
target:         .res 2
limit:          .res 1          ; the first lane that is not to be served
wait:           .res LANES      ; ticks until the lane's next command
top:            .res LANES      ; the first free entry of the lane's stack
.variables $0100+STACK_SIZE
cursorLow:      .res LANES
cursorHigh:     .res LANES
leftLow:        .res LANES
leftHigh:       .res LANES
valueLow:       .res LANES      ; what ADD adds to
.variables RAM
valueHigh:      .res LANES
returnLow:      .res FRAMES     ; the stacks of all lanes, side by side
returnHigh:     .res FRAMES
resumeLow:      .res FRAMES     ; the steps left after the return
resumeHigh:     .res FRAMES
ramEnd:
.code

; Reads the stream's next byte into A. Y must be 0. The flags N and Z do not describe the byte.
.macro read
        mov a,[cursor]+y
        incw cursor
.endmacro

; Starts each lane at its jump in the directory.
startLanes:
        mov a,!directoryLow
        mov cursor,a
        mov a,!directoryHigh
        mov cursor+1,a
        mov x,#0
@lane:  mov a,#1
        mov wait+x,a
        mov a,#0
        mov !leftLow+x,a
        mov !leftHigh+x,a
        mov a,!stackBase+x
        mov top+x,a
        call !saveCursor
        clrc
        adc cursor,#JUMP_SIZE
        adc cursor+1,#0
        inc x
        cmp x,#LANES
        bne @lane
        ret

; Plays one tick of the lanes from X up to, but without, lane A.
serveLanes:
        mov limit,a
        bra @check
@lane:  dec wait+x
        bne @next
        call !serveLane
        afterLane
@next:  inc x
@check: cmp x,limit
        bne @lane
        ret

; ---- Calls and jumps. A is the command, and Y is 0.

farCommand:
        cmp a,#LONG_CALL
        beq @long
        bcs @jump
        sbc a,#FAR_CALL-2       ; the carry is clear, so this gives 1 to 62 steps
        mov count,a
        bra @address
@jump:  incw cursor             ; there are no banks
        call !readTarget
        bra goToTarget
@long:  call !readTarget
        movw ya,target
        movw count,ya
        mov y,#0
@address:
        call !readTarget
        bra callTarget

readTarget:
        read
        mov target,a
        read
        mov target+1,a
        ret

callOrJump:
        mov count+1,y
        cmp a,#FAR_CALL
        bcs farCommand
        sbc a,#NEAR_CALL-2
        mov count,a
        read
        dec y                   ; YA is the operand less 256
        addw ya,cursor
        movw target,ya

; Calls the target for `count` steps.
callTarget:
        movw ya,left
        beq @push               ; outside calls
        subw ya,count
        bcc goToTarget          ; the running call ends inside this one, so nothing returns here
        beq goToTarget
        movw left,ya
@push:  mov y,top+x
        inc top+x
        mov !resumeLow+y,a
        mov a,left+1
        mov !resumeHigh+y,a
        mov a,cursor
        mov !returnLow+y,a
        mov a,cursor+1
        mov !returnHigh+y,a
        movw ya,count
        movw left,ya
goToTarget:
        movw ya,target
        movw cursor,ya
        bra nextCommand

; ---- Steps.

; Runs commands until a step leaves a wait.
serveLane:
        mov a,!cursorLow+x
        mov cursor,a
        mov a,!cursorHigh+x
        mov cursor+1,a
        mov a,!leftLow+x
        mov left,a
        mov a,!leftHigh+x
        mov left+1,a
        mov a,!addressLow+x
        mov port,a
        mov a,!addressHigh+x
        mov port+1,a
nextCommand:
        mov y,#0
        read
        cmp a,#NEAR_CALL
        bcs callOrJump
        cmp a,#NUDGE
        bcs nudge
        mov code,a
        and a,#$0F
        cmp a,#WAIT_FOLLOWS
        bne @wait
        read
@wait:  mov wait+x,a
        cmp code,#SET
        bcc countStep           ; a REST
        read
        cmp code,#ADD
        bcs longerStep
        cmp code,#PUT_1
        bcc @set
        inc y
        cmp code,#PUT_2
        bcc writeLast
        inc y
        bra writeLast
@set:   mov !valueLow+x,a
writeLast:
        mov [port]+y,a

; Counts the step, and returns if it was the last of a call.
countStep:
        movw ya,left
        beq @more               ; outside calls
        decw left
        bne @more
        dec top+x
        mov y,top+x
        mov a,!resumeLow+y
        mov left,a
        mov a,!resumeHigh+y
        mov left+1,a
        mov a,!returnLow+y
        mov cursor,a
        mov a,!returnHigh+y
        mov cursor+1,a
@more:  mov a,wait+x
        beq nextCommand
        mov a,left
        mov !leftLow+x,a
        mov a,left+1
        mov !leftHigh+x,a
saveCursor:
        mov a,cursor
        mov !cursorLow+x,a
        mov a,cursor+1
        mov !cursorHigh+x,a
        ret

nudge:  sbc a,#NUDGE+NUDGE_BIAS ; the carry is set
        inc wait+x
        bra addByte

; A is the step's first operand, and Y is 0.
longerStep:
        cmp code,#PUT_AT
        bcc addByte
        cmp code,#RUN
        bcs run
        mov count,a
        read
        cmp code,#ADD_WORD
        bcs addWord
        cmp code,#SET_WORD
        bcs setWord
        mov y,count
        bra writeLast

addByte:
        mov count,a
        asl a                   ; extend the sign
        mov a,y
        bcc addWord
        dec a

; Adds A * 256 + count to the value.
addWord:
        mov count+1,a
        mov a,!valueLow+x
        clrc
        adc a,count
        mov !valueLow+x,a
        mov [port]+y,a
        mov a,count+1
        adc a,#0
        beq countStep
        clrc
        adc a,!valueHigh+x
writeHigh:
        mov !valueHigh+x,a
        inc y
        jmp !writeLast

; Sets the value to A * 256 + count.
setWord:
        mov count+1,a
        mov a,count
        mov !valueLow+x,a
        mov [port]+y,a
        mov a,count+1
        bra writeHigh

run:    addw ya,port
        movw target,ya
        mov y,#0
        read
        mov count,a
@value: mov a,[cursor]+y
        mov [target]+y,a
        inc y
        dbnz count,@value
        mov a,y
        mov y,#0
        addw ya,cursor
        movw cursor,ya
        jmp !countStep

addressLow:     .table ADDRESS_LOW
addressHigh:    .table ADDRESS_HIGH
stackBase:      .table STACK_BASE
directoryLow:   .table DIRECTORY_LOW
directoryHigh:  .table DIRECTORY_HIGH
