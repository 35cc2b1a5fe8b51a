; The player's scratch bytes. None of them keeps a value from one tick to the next, and on a C64
; they lie where the system has only RS-232 pointers and spare bytes.

.variables $F7
page:           .res 2          ; the lane's cursor, with a low byte of 0
port:           .res 2          ; the lane's address
target:         .res 2          ; where a call goes
first:          .res 1          ; operands
second:         .res 1
saved:          .res 1          ; the cursor's low byte, while Y is needed otherwise
.code
