               JOB  AN ADDING MACHINE ON THE 1407                          ADDER
               CTL  311
     * ADDS UP THE NUMBERS THAT ARE TYPED, OF UP TO TEN DIGITS EACH, AND
     * ANSWERS WITH THE TOTAL.  NEEDS INDEXING AND STORE ADDRESS REGISTER.
     *
     * STORAGE    087-089  X1, THE PLACE AFTER THE TYPED GROUP MARK
     *            333-     THE PROGRAM, THE TWO LINES, THEN THE LITERALS
     *
     X1        EQU  89
     *
     * WAIT FOR THE REQUEST KEY, AND TAKE THE LINE
     *
     START     SW   X1-2
     WAIT      BIN  ENTER,Q
               B    WAIT
     ENTER     MCW  %T0,TYPED,R
               SBR  X1
               BIN  WAIT,*         CLEAR KEY, OR TOO LONG A LINE
     *
     * THE 1407 ENDS A LINE WITH A GROUP MARK AND WORD MARK, WHICH WOULD
     * CUT THE NEXT ONE SHORT.  X1 LESS 1 IS 15999 PLUS X1.
     *
               CW   15999&X1
               SW   TYPED&10       THE AREA ITSELF STILL ENDS IN ONE
               BCE  ANSWER,TYPED,}
               SW   TYPED
               A    15998&X1,TOTAL
     ANSWER    MCS  TOTAL,SUM
               MCW  %T0,REPLY,W
               B    WAIT
     *
     TOTAL     DCW  000000000000
     TYPED     DA   1X10,G
     REPLY     DA   1X20,G,C
     SUM            20
               END  START
