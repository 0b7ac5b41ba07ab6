               JOB  SCUG - DEFINE
               CTL  1
     *
     * GIVES THE VARIABLES AND THE FIELDS THEIR PLACES. CHECK HAS
     * PASSED THE PROGRAM, SO THE DIGIT PART OF A LETTER IS ENOUGH TO
     * KNOW IT BY, CAPITAL OR SMALL.
     *
     * HOPPER   THIS DECK, THE PROGRAM. IT STOPS AT THE FIRST A CARD.
     * PUNCHES  A LOAD CARD FOR EACH VARIABLE THAT DOES NOT START OUT
     *          BLANK, THEN THE TWO CARDS OF THE DIRECTORY.
     *
     *   0001-0080  READ AREA
     *   0087-0099  X1, THE COLUMN. X2, THE ROW OF THE DIRECTORY.
     *   0101-0180  PUNCH AREA
     *   0181 UP    THE PROGRAM AND THE DIRECTORY
     *
               STORE
     OUT       EQU  100                BEFORE THE PUNCH AREA
               ORG  092
               DCW  000                X2
     *
     * CARD - READS ONE, AND PICKS THE ROUTINE BY COLUMN 1.
     *
               ORG  181
     START     SW   INCARD&1
     CARD      R
               CS   OUT&80
               SW   OUT&1
               MN   INCARD&1,LETTER
               BCE  VCARD,LETTER,5     V
               BCE  FCARD,LETTER,6     F
               BCE  FINISH,LETTER,1    A
               BCE  FINISH,LETTER,#
               B    CARD
     *
     * V CARD - VARIABLES ARE STACKED DOWNWARD FROM CB.
     *
     VCARD     SBR  X2,0
               MN   INCARD&2,X2-1
               MCW  INCARD&4,SIZE
               S    SIZE,BASE
               B    ENTER
               MCW  ROW,VSIZE&X2
               MCW  BASE,FLOOR
               C    INCARD&76,OUT&72
               BE   CARD               STORAGE STARTS OUT BLANK
               MCW  INCARD&76,OUT&72
               C    @72@,SIZE
               BL   LOADAT
               MCW  @72@,SIZE          THE CARD HOLDS NO MORE
     LOADAT    MCW  SIZE,OUT&77
               MCW  BASE,LAST
               A    SIZE,LAST
               MCW  LAST,OUT&80
               P    CARD
     *
     * F CARD - A FIELD IS A PART OF CB.
     *
     FCARD     SBR  X1,2
               SBR  X2,0
     FIELD     BCE  NOFLD,0&X1,
               MCW  3&X1,SIZE
               MCW  1&X1,FROM
               S    @1@,FROM
               S    FROM,SIZE
               MCW  @900@,BASE         THE OFFSET OF CB
               A    FROM,BASE
               B    ENTER
               MCW  ROW,FSIZE&X2
     NOFLD     SBR  X1,4&X1
               SBR  X2,10&X2
               BCE  FIELD,X2-2,0       UNTIL ALL TEN ARE DONE
               MCW  FLOOR,BASE
               B    CARD
     *
     * ENTER - MAKES HALF A ROW OF BASE AND SIZE, WITHOUT THEIR SIGNS.
     *
     ENTER     SBR  ENTERX&3
               MZ   @0@,BASE
               MZ   @0@,SIZE
               MCW  SIZE,ROW
               MCW  BASE
     ENTERX    B    0
     *
     * FINISH - PUNCHES THE DIRECTORY.
     *
     FINISH    MCW  ROWS&50,OUT&50
               P
               MCW  FLOOR,OUT&53
               P
     HALT      H    HALT
     *
     LETTER    DCW  #1                 DIGIT PART OF COLUMN 1
     FROM      DCW  #2                 THE COLUMN BEFORE A FIELD
     BASE      DCW  900                OFFSET BEFORE THE ITEM IN HAND
     SIZE      DCW  #2                 ITS LENGTH
     LAST      DCW  #3                 OFFSET WHERE A LOAD CARD ENDS
     ROW       DCW  #5                 BASE AND SIZE TOGETHER
               NAMES
               END  START
