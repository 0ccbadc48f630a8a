//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The twins of the functions in kernels.go. A tile takes 128 bytes, a panel and
// a product 16. AT is the offset of column c, row r in a tile.
#define AT(c, r) (32*c+8*r)

// PRODUCT sets X0 to the value of the product at BX and AX to its place.
#define PRODUCT \
	MOVL   product_at(BX), AX;     \
	MOVL   product_weight(BX), DX; \
	VMOVSD (SI)(DX*8), X0;         \
	VMULSD product_coefficient(BX), X0, X0

// func assembleAVX2(matrix, w []float64, set, add []product)
TEXT ·assembleAVX2(SB), NOSPLIT, $0-96
	MOVQ  matrix_base+0(FP), DI
	MOVQ  w_base+24(FP), SI
	MOVQ  set_base+48(FP), BX
	MOVQ  set_len+56(FP), CX
	TESTQ CX, CX
	JZ    done

	PCALIGN $32
set:
	PRODUCT
	VMOVSD X0, (DI)(AX*8)
	ADDQ   $product__size, BX
	DECQ   CX
	JNZ    set

	MOVQ  add_base+72(FP), BX
	MOVQ  add_len+80(FP), CX
	TESTQ CX, CX
	JZ    done

	PCALIGN $32
add:
	PRODUCT
	VADDSD (DI)(AX*8), X0, X0
	VMOVSD X0, (DI)(AX*8)
	ADDQ   $product__size, BX
	DECQ   CX
	JNZ    add

done:
	RET

// REDUCE subtracts from s0..s3 column c of the tile at (R12)(AX*1) times the
// transposed column c of the tile at (R13)(AX*1).
#define REDUCE(c, s0, s1, s2, s3) \
	VMOVUPD      AT(c, 0)(R12)(AX*1), Y8;  \
	VBROADCASTSD AT(c, 0)(R13)(AX*1), Y9;  \
	VFNMADD231PD Y8, Y9, s0;               \
	VBROADCASTSD AT(c, 1)(R13)(AX*1), Y10; \
	VFNMADD231PD Y8, Y10, s1;              \
	VBROADCASTSD AT(c, 2)(R13)(AX*1), Y11; \
	VFNMADD231PD Y8, Y11, s2;              \
	VBROADCASTSD AT(c, 3)(R13)(AX*1), Y12; \
	VFNMADD231PD Y8, Y12, s3

// ELIMINATE subtracts column k, held in sk, from column c, held in sc.
#define ELIMINATE(k, c, sk, sc) \
	VBROADCASTSD AT(k, c)(R13), Y8; \
	VFNMADD231PD sk, Y8, sc

// FINISH stores column c of L·D and of L.
#define FINISH(c, sc) \
	VMOVUPD      sc, AT(c, 0)(R12); \
	VBROADCASTSD AT(c, c)(R13), Y8; \
	VMULPD       sc, Y8, Y8;        \
	VMOVUPD      Y8, AT(c, 0)(DI)

// INVERT leaves the reciprocal of pivot c in X13 and stores it.
#define INVERT(c, s) \
	VDIVSD s, X14, X13; \
	VMOVSD X13, AT(c, c)(DI)

// SCALE leaves the entry of L in column c, row r in X12 and stores it.
#define SCALE(c, r, s) \
	VMULSD s, X13, X12; \
	VMOVSD X12, AT(c, r)(DI)

// func factorizeAVX2(l, a, work []tile, panels []panel)
//
// DI, SI: the current tile of l, of a    R8, R9: l, panels
// BX, CX: its row i and column j         R10: the row's first column
// R12: work's tile for column j          R13: the diagonal tile of column j
TEXT ·factorizeAVX2(SB), NOSPLIT, $0-96
	MOVQ  l_base+0(FP), R8
	MOVQ  a_base+24(FP), SI
	MOVQ  panels_base+72(FP), R9
	MOVQ  R8, DI
	MOVQ  $0x3ff0000000000000, AX
	VMOVQ AX, X14
	XORQ  BX, BX

row:
	LEAQ (BX)(BX*1), DX
	MOVQ panel_first(R9)(DX*8), R10
	MOVQ R10, CX
	MOVQ work_base+48(FP), R12

column:
	LEAQ (CX)(CX*1), DX
	MOVQ panel_base(R9)(DX*8), R13
	ADDQ CX, R13
	SHLQ $7, R13
	ADDQ R8, R13

	VMOVUPD AT(0, 0)(SI), Y0
	VMOVUPD AT(1, 0)(SI), Y1
	VMOVUPD AT(2, 0)(SI), Y2
	VMOVUPD AT(3, 0)(SI), Y3
	VXORPD  X4, X4, X4
	VXORPD  X5, X5, X5
	VXORPD  X6, X6, X6
	VXORPD  X7, X7, X7

	// AX runs up to zero over the tiles that rows i and j both have.
	MOVQ    panel_first(R9)(DX*8), AX
	CMPQ    AX, R10
	CMOVQLT R10, AX
	SUBQ    CX, AX
	SHLQ    $7, AX
	JZ      reduced

reduce:
	REDUCE(0, Y0, Y1, Y2, Y3)
	REDUCE(1, Y4, Y5, Y6, Y7)
	REDUCE(2, Y0, Y1, Y2, Y3)
	REDUCE(3, Y4, Y5, Y6, Y7)
	ADDQ $128, AX
	JNZ  reduce

reduced:
	VADDPD Y4, Y0, Y0
	VADDPD Y5, Y1, Y1
	VADDPD Y6, Y2, Y2
	VADDPD Y7, Y3, Y3
	ADDQ   $128, SI
	CMPQ   CX, BX
	JEQ    pivot

	FINISH(0, Y0)
	ELIMINATE(0, 1, Y0, Y1)
	ELIMINATE(0, 2, Y0, Y2)
	ELIMINATE(0, 3, Y0, Y3)
	FINISH(1, Y1)
	ELIMINATE(1, 2, Y1, Y2)
	ELIMINATE(1, 3, Y1, Y3)
	FINISH(2, Y2)
	ELIMINATE(2, 3, Y2, Y3)
	FINISH(3, Y3)
	ADDQ $128, DI
	ADDQ $128, R12
	INCQ CX
	JMP  column

pivot:
	// Spread the lower triangle, by columns, over X0 X4 X5 X6, X1 X7 X8, X2 X9, X3.
	INVERT(0, X0)
	VUNPCKHPD    X0, X0, X4
	VEXTRACTF128 $1, Y0, X5
	VUNPCKHPD    X5, X5, X6
	VEXTRACTF128 $1, Y1, X7
	VUNPCKHPD    X1, X1, X1
	VUNPCKHPD    X7, X7, X8
	VEXTRACTF128 $1, Y2, X2
	VUNPCKHPD    X2, X2, X9
	VEXTRACTF128 $1, Y3, X3
	VUNPCKHPD    X3, X3, X3

	SCALE(0, 1, X4)
	VFNMADD231SD X4, X12, X1
	VFNMADD231SD X5, X12, X7
	VFNMADD231SD X6, X12, X8
	SCALE(0, 2, X5)
	VFNMADD231SD X5, X12, X2
	VFNMADD231SD X6, X12, X9
	SCALE(0, 3, X6)
	VFNMADD231SD X6, X12, X3

	INVERT(1, X1)
	SCALE(1, 2, X7)
	VFNMADD231SD X7, X12, X2
	VFNMADD231SD X8, X12, X9
	SCALE(1, 3, X8)
	VFNMADD231SD X8, X12, X3

	INVERT(2, X2)
	SCALE(2, 3, X9)
	VFNMADD231SD X9, X12, X3

	INVERT(3, X3)

	ADDQ $128, DI
	INCQ BX
	CMPQ BX, panels_len+80(FP)
	JLT  row
	VZEROUPPER
	RET

// PANEL sets R13 to the diagonal tile of panel BX, AX to the offset of its first
// tile from that one, and DX to the offset of its rows in a vector.
#define PANEL \
	LEAQ (BX)(BX*1), DX;            \
	MOVQ panel_base(R9)(DX*8), R13; \
	ADDQ BX, R13;                   \
	SHLQ $7, R13;                   \
	ADDQ R8, R13;                   \
	MOVQ panel_first(R9)(DX*8), AX; \
	SHLQ $4, DX;                    \
	SUBQ BX, AX;                    \
	SHLQ $5, AX

// SPREAD puts the four lanes of Y0 into X0 to X3.
#define SPREAD \
	VEXTRACTF128 $1, Y0, X2; \
	VUNPCKHPD    X0, X0, X1; \
	VUNPCKHPD    X2, X2, X3

// FORWARD subtracts column c of a tile times its entry of y from s.
#define FORWARD(c, s) \
	VBROADCASTSD (8*c)(R12)(AX*1), Y8; \
	VFNMADD231PD AT(c, 0)(R13)(AX*4), Y8, s

// STORE stores row r of y and of D⁻¹·y.
#define STORE(r, s) \
	VMOVSD s, (8*r)(R12);         \
	VMULSD AT(r, r)(R13), s, s;   \
	VMOVSD s, (8*r)(DI)(DX*1)

// BACKWARD subtracts from Y0 rows r + 1 and r of a tile, times xhigh and xlow.
#define BACKWARD(r, xhigh, xlow) \
	VMOVUPD      AT(0, r)(R13)(CX*4), X8;         \
	VINSERTF128  $1, AT(2, r)(R13)(CX*4), Y8, Y8; \
	VMOVUPD      AT(1, r)(R13)(CX*4), X9;         \
	VINSERTF128  $1, AT(3, r)(R13)(CX*4), Y9, Y9; \
	VUNPCKHPD    Y9, Y8, Y10;                     \
	VUNPCKLPD    Y9, Y8, Y8;                      \
	VFNMADD231PD Y10, xhigh, Y0;                  \
	VFNMADD231PD Y8, xlow, Y0

// func substituteAVX2(x, b, y []float64, l []tile, panels []panel)
//
// A tile is four times as long as its part of a vector, so one offset serves both.
TEXT ·substituteAVX2(SB), NOSPLIT, $0-120
	MOVQ x_base+0(FP), DI
	MOVQ b_base+24(FP), SI
	MOVQ y_base+48(FP), R12
	MOVQ l_base+72(FP), R8
	MOVQ panels_base+96(FP), R9
	XORQ BX, BX

down:
	PANEL
	VMOVUPD (SI)(DX*1), Y0
	VXORPD  X1, X1, X1
	VXORPD  X2, X2, X2
	VXORPD  X3, X3, X3
	JZ      lower

forward:
	FORWARD(0, Y0)
	FORWARD(1, Y1)
	FORWARD(2, Y2)
	FORWARD(3, Y3)
	ADDQ $32, AX
	JNZ  forward

lower:
	VADDPD Y1, Y0, Y0
	VADDPD Y2, Y0, Y0
	VADDPD Y3, Y0, Y0
	SPREAD
	VFNMADD231SD AT(0, 1)(R13), X0, X1
	VFNMADD231SD AT(0, 2)(R13), X0, X2
	VFNMADD231SD AT(0, 3)(R13), X0, X3
	VFNMADD231SD AT(1, 2)(R13), X1, X2
	VFNMADD231SD AT(1, 3)(R13), X1, X3
	VFNMADD231SD AT(2, 3)(R13), X2, X3
	STORE(0, X0)
	STORE(1, X1)
	STORE(2, X2)
	STORE(3, X3)
	ADDQ $32, R12
	INCQ BX
	CMPQ BX, panels_len+104(FP)
	JLT  down

up:
	DECQ BX
	JLT  done
	PANEL
	ADDQ   DI, DX
	VMOVSD 0(DX), X0
	VMOVSD 8(DX), X1
	VMOVSD 16(DX), X2
	VMOVSD 24(DX), X3
	VFNMADD231SD AT(2, 3)(R13), X3, X2
	VFNMADD231SD AT(1, 3)(R13), X3, X1
	VFNMADD231SD AT(0, 3)(R13), X3, X0
	VFNMADD231SD AT(1, 2)(R13), X2, X1
	VFNMADD231SD AT(0, 2)(R13), X2, X0
	VFNMADD231SD AT(0, 1)(R13), X1, X0
	VMOVSD X0, 0(DX)
	VMOVSD X1, 8(DX)
	VMOVSD X2, 16(DX)
	VBROADCASTSD X0, Y4
	VBROADCASTSD X1, Y5
	VBROADCASTSD X2, Y6
	VBROADCASTSD X3, Y7

	// The nearest tile comes first, since the next panel waits for it.
	XORQ CX, CX

backward:
	CMPQ    CX, AX
	JEQ     up
	SUBQ    $32, CX
	VMOVUPD (DX)(CX*1), Y0
	BACKWARD(2, Y7, Y6)
	BACKWARD(0, Y5, Y4)
	VMOVUPD Y0, (DX)(CX*1)
	JMP     backward

done:
	VZEROUPPER
	RET
