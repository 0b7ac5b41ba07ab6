               JOB  HELLO, WORLD                                           HELLO
               CTL  311
     * PRINTS ONE LINE AND HALTS.
     * STORAGE    201-332  THE PRINT AREA
     *            333-     THE PROGRAM, THEN ITS MESSAGE
     *
     START     CS   332            CLEAR 300-332
               CS                  AND, CHAINED, 200-299
               MCW  GREET,212      A MOVE NAMES THE RIGHT-HAND ENDS
               W                   PRINT 201-332
     DONE      H    DONE           THE START KEY ONLY HALTS AGAIN
     *
     GREET     DCW  @HELLO, WORLD@
               END  START
