               JOB  POWERS OF TWO                                          POWER
               CTL  311
     * PRINTS 2 TO THE N FOR N FROM 1 TO 64.  A 1401 FIELD IS AS LONG
     * AS ITS WORD MARK MAKES IT, SO TWENTY DIGITS TAKE ONE ADD.
     * NEEDS NO OPTIONAL FEATURE.
     *
     * STORAGE    201-332  THE PRINT AREA
     *            333-     THE PROGRAM, ITS FIELDS, THEN THE LITERALS
     *
     NCOL      EQU  203            WHERE EACH NUMBER ENDS ON THE LINE
     POWCOL    EQU  232
     *
     * THE HEADING, AND A BLANK LINE UNDER IT
     *
     START     CS   332
               CS
               MCW  @N@,NCOL
               MCW  @2 TO THE N@,POWCOL
               W
               CS   POWCOL
               W
     *
     * ONE LINE FOR EACH POWER
     *
     DOUBLE    A    &1,N
               A    POWER          ONE ADDRESS ADDS A FIELD TO ITSELF
               MCS  N,NCOL
               LCA  COMMAS,POWCOL
               MCE  POWER,POWCOL
               W
               C    N,LAST
               BU   DOUBLE
     DONE      H    DONE
     *
     N         DCW  00
     LAST      DCW  64
     POWER     DCW  00000000000000000001
     COMMAS    DCW  @  ,   ,   ,   ,   ,   , 0 @
               END  START
