               JOB  CARDS TO TAPE, AND BACK LAST FIRST                     TAPE
               CTL  311
     * WRITES EACH CARD AS A RECORD ON TAPE UNIT 1, AND THEN PRINTS THE
     * RECORDS FROM THE LAST TO THE FIRST.  A TAPE READS ONLY FORWARDS,
     * SO EACH RECORD TAKES A READ AND TWO BACKSPACES.
     * NEEDS NO OPTIONAL FEATURE.
     *
     * STORAGE    001-080  THE READ AREA
     *            201-332  THE PRINT AREA
     *            333-     THE PROGRAM, THE RECORD, THEN THE LITERALS
     *
     * A CARD TO A RECORD.  AFTER AN ERROR, ERASE THE BAD SPOT AND RETRY.
     *
     START     CS   80
               SW   1
     COPY      R
               MCW  80,TEXT
     WRITE     WT   1,RECORD       UP TO THE GROUP MARK AFTER THE AREA
               BER  ERASE
               BEF  FULL
               A    &1,COUNT
               BLC  CLOSE
               B    COPY
     ERASE     BSP  1
               SKP  1
               B    WRITE
     FULL      H    FULL           THE CARDS DO NOT FIT ON ONE REEL
     *
     * END THE FILE, AND STEP BACK OVER THE TAPE MARK
     *
     CLOSE     WTM  1
               BSP  1
               CS   332
               CS
     *
     * PRINT THE RECORD BEFORE THE HEADS, AND STEP BACK OVER IT
     *
     LIST      BSP  1
               RT   1,RECORD
               BER  LIST           THE BACKSPACE THERE MAKES IT A RETRY
               MCS  COUNT,205
               MCW  TEXT,287
               W
               BSP  1
               S    &1,COUNT
               MZ   @0@,COUNT      A COMPARE WOULD SEE THE SIGN
               C    COUNT,@00000@
               BU   LIST
               RWU  1
     DONE      H    DONE
     *
     COUNT     DCW  00000          RECORDS BEFORE THE HEADS
     RECORD    DA   1X80,G
     TEXT           1,80
               END  START
