; Start-up code and interrupt entry for cartridges written in C.
; Variables start as zero: there is no support for other initial values.

        .module crt0
        .globl  _main, _on_vblank, _on_serial

_objects                == 0xC000
_copy_objects_to_oam    == 0xFF80
color_boot_a            = 0x11          ; what a CGB's boot ROM leaves in A

        .area   _HEADER (ABS)

        .org    0x40
        push    hl
        ld      hl, #_on_vblank
        jr      interrupt

        .org    0x58
        push    hl
        ld      hl, #_on_serial
        jr      interrupt

        .org    0x68
interrupt:
        push    af
        push    bc
        push    de
        call    call_hl
        pop     de
        pop     bc
        pop     af
        pop     hl
        reti
call_hl:
        jp      (hl)

        .org    0x100
        nop
        jp      start

        .org    0x150
start:
        di
        ld      sp, #0xE000
        ld      e, a

        ld      hl, #0xC000
clear:
        xor     a
        ld      (hl+), a
        bit     4, h                    ; up to D000; the stack has the rest
        jr      z, clear

        ld      a, e
        cp      #color_boot_a
        jr      nz, install
        ld      a, #1
        ld      (_is_color), a

install:
        ld      hl, #dma_routine
        ld      bc, #((dma_routine_end - dma_routine) << 8) | (_copy_objects_to_oam & 0xFF)
install_byte:
        ld      a, (hl+)
        ldh     (c), a
        inc     c
        dec     b
        jr      nz, install_byte

        call    _main
finished:
        halt
        nop
        jr      finished

; Runs in high RAM, the only memory that the CPU can reach during the 160 cycles of OAM DMA.
dma_routine:
        ld      a, #>_objects
        ldh     (0x46), a
        ld      a, #40
dma_wait:
        dec     a
        jr      nz, dma_wait
        ret
dma_routine_end:

        .area   _CODE
        .area   _HOME
        .area   _DATA
_is_color::
        .ds     1
