               CTL  11
     * CALLS A SUBROUTINE THAT ADDS A TABLE'S ENTRY, THEN GOES WRONG.
     X1        EQU  89
     START     SW   X1-2
               MCW  @003@,X1
               B    ADDUP
               S    BIG,SUM
               BSS  SPIN,B
               MCW  SUM,1399&X1
     SPIN      B    SPIN
     ADDUP     SBR  RETURN&3
               A    TABLE&X1,SUM
     RETURN    B    0
     TABLE     DCW  100
               DCW  275
     SUM       DCW  00037
     BIG       DCW  500
               END  START
