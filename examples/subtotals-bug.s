               JOB  SUBTOTALS, WITH A BUG TO FIND                          SUBTO
               CTL  11
     * ADDS THE AMOUNTS IN COLUMNS 1-5, PRINTS A SUBTOTAL AFTER EACH
     * CARD WITH * IN COLUMN 7, AND THEN SAYS HOW MANY CARDS IT READ.
     * THAT COUNT IS WRONG.  DOCS/DEBUGGER.MD FINDS OUT WHY.
     *
     * STORAGE    001-080  THE CARD
     *            201-332  THE PRINT AREA
     *            333-     THE PROGRAM, ITS FIELDS, THEN THE LITERALS
     *
     AMOUNT    EQU  5
     FLAG      EQU  7
     *
     START     CS   332
               CS
               SW   AMOUNT-4
     *
     * ONE TURN FOR EACH CARD
     *
     READ      R
               A    &1,COUNT
               A    AMOUNT,SUM
               BCE  SUBTOT,FLAG,*
     MORE      BLC  FINISH
               B    READ
     *
     * PRINT THE SUBTOTAL, AND BEGIN THE NEXT
     *
     SUBTOT    MCW  @SUBTOTAL@,208
               LCA  @  , 0 @,215
               MCE  SUM,215
               W
               ZA   &0,SUM
               B    MORE
     *
     * PRINT THE COUNT
     *
     FINISH    CS   299
               MCW  @CARDS@,205
               MCW  COUNT,215
               W
     DONE      H    DONE
     *
     COUNT     DCW  000
     SUM       DC   00000
               END  START
